import type { Extension } from '@codemirror/state';
import { Decoration, highlightWhitespace, WidgetType } from '@codemirror/view';
import { codePointName } from '../../core/tables.ts';
import { viewportMarks } from './viewport-marks.ts';

class Sign extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: Sign): boolean {
    return other.label === this.label;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  /** The label is drawn by CSS, so that it is no part of the text. */
  toDOM(): HTMLElement {
    const sign = Object.assign(document.createElement('span'), { className: 'character-sign' });
    sign.dataset.label = this.label;
    return sign;
  }
}

const HIDDEN = Decoration.replace({});

/** Control and direction characters always get a sign, as they could hide or reorder what is around them. */
const UNPRINTABLE =
  /(?![\t\n])\p{Cc}|[\u061c\u200b\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufff9-\ufffc]/gu;

function signFor(character: string): Decoration {
  return Decoration.replace({ widget: new Sign(character === '\r' ? 'CR' : codePointName(character.charCodeAt(0))) });
}

/** Hides the CR of each CRLF, and names the rest. CodeMirror's own marker would search all of a long line on each key. */
export const hiddenCharacters: Extension = viewportMarks(({ doc }, { begin, end }, _mark, add) => {
  const text = doc.sliceString(begin, end + 1);
  for (const { 0: character, index } of text.matchAll(UNPRINTABLE)) {
    const pos = begin + index;
    if (pos < end) add((text.startsWith('\r\n', index) ? HIDDEN : signFor(character)).range(pos, pos + 1));
  }
});

/** Shows spaces, tabs and line ends. With `marksSoftBreaks`, also the line ends that format=flowed may undo. */
export function invisibles(marksSoftBreaks: boolean = false): Extension {
  return [
    highlightWhitespace(),
    viewportMarks(({ doc, lineBreak }, { begin, end }, mark, add) => {
      const text = doc.sliceString(begin, end + 1);
      for (const { 0: found, index } of text.matchAll(/ ?\r?\n|[\xa0\xad\u2000-\u200d\u202f\u2060\u3000]/g)) {
        const pos = begin + index + found.length - 1;
        if (!found.endsWith('\n')) mark(pos, pos + 1, 'unusual-space');
        else {
          const name = found.includes('\r') ? 'CRLF' : lineBreak === '\r' ? 'CR' : 'LF';
          const label = marksSoftBreaks && found[0] === ' ' ? `soft ${name}` : name;
          add(Decoration.widget({ widget: new Sign(label), side: 1 }).range(pos));
        }
      }
    }),
  ];
}
