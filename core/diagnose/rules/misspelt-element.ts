import { KNOWN_NAMES } from '../../dialects/names.ts';
import { Trait } from '../../dialects/dialect.ts';
import { NONE } from '../../scan/tables.ts';
import { fix, replace, type Report } from '../finding.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import { isTypoFor } from '../spelling.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';

const WITH_CONTENT = KNOWN_NAMES.filter((_, id) => (htmlTraits(id) & (Trait.Html | Trait.Void)) === Trait.Html);

/** The same typo in both tags, as an editor makes it that writes the end tag. The tags pair, so no repair finds it. */
export function misspeltElement(doc: ScannedDocument, report: Report, s: Structure): void {
  // Where there are components, a shorter name such as `tile` may be one.
  const mayBeComponent = (name: string, known: string): boolean =>
    !!doc.grammar.language?.ownTags && name.length < known.length;
  const meantNames = doc.tables.names.map((name, id) =>
    id < KNOWN_NAMES.length || !/^[a-z]+$/.test(name)
      ? []
      : WITH_CONTENT.filter((known) => isTypoFor(name, known) && !mayBeComponent(name, known)),
  );
  if (doc.grammar.language?.isXml || meantNames.every(({ length }) => length !== 1)) return;
  const { count, type, row } = s.tokens;
  for (let token = 0; token < count; token++) {
    const end = s.partner[token];
    if (type[token] !== TokenType.Start || end === NONE || s.has(token, Mark.Own | Mark.Foreign | Mark.StandIn))
      continue;
    const name = doc.tags.name[row[token]];
    const [meant, other] = meantNames[name];
    if (!meant || other || s.has(end, Mark.StandIn) || doc.tags.name[row[end]] !== name || !doc.isEndTag(row[end]))
      continue;
    const edits = [token, end].map((tag) => doc.nameRangeOf(row[tag])).map((at) => replace(at.begin, at.end, meant));
    report({
      code: 'misspelt-tag',
      severity: 'warning',
      ...s.rangeOf(token),
      message: `HTML has no ${s.label(token)}, so a browser gives it no meaning or style. It looks like a typo for <${meant}>.`,
      related: [{ ...s.rangeOf(end), message: 'Its end tag has the same typo.' }],
      fix: fix(`Write ${meant} in both tags`, ...edits),
      certainty: 'likely',
    });
  }
}
