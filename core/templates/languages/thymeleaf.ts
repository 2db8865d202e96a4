import { EXPRESSION } from '../host-syntax.ts';
import { Place, type Language } from '../language.ts';

const inline = { kind: 'output', syntax: EXPRESSION, places: Place.Text | Place.Textarea | Place.Script } as const;

export const THYMELEAF: Language<'thymeleaf'> = {
  name: 'thymeleaf',
  title: 'Thymeleaf',
  comment: ['<!--/*', '*/-->'],
  extensions: ['.thymeleaf.html', '.th.html'],
  signs: /[\s<]th:[a-z-]+[=\s]|\sxmlns:th=|\sdata-th-(?:text|if|each|href|replace)=/,
  delimiters: [
    // What stands between these two is a comment only in the prototype.
    { open: /<!--\/\*\/|\/\*\/-->/, kind: 'comment' },
    { open: /<!--\/\*/, close: '*/-->', kind: 'comment', mayBeText: true },
    { open: /\[\[(?=[$#*@]\{)/, close: ']]', ...inline },
    { open: /\[\((?=[$#*@]\{)/, close: ')]', ...inline },
  ],
  ownTags: /^(?:th|sec|shiro|layout)[:-]/,
  // The engine replaces such an element, or writes its content and end tag.
  selfClosing: /\s(?:data-)?(?:th|layout)[:-](?:u?text|replace|insert|include|fragment|field|remove)\b/,
  conditionAttributes: /^(?:data-)?th[:-](?:if|unless|case|fragment|remove)$|^(?:sec|shiro):/,
};
