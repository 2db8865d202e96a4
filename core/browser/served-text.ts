import { Trait } from '../dialects/dialect.ts';
import { HTML5 } from '../dialects/html5.ts';
import { bitsOf } from '../dialects/names.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import type { Source } from '../model/source.ts';
import { attributeHolding, tagHolding } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { codeFrom, type Block, type Branch } from '../scan/template/template.ts';
import { applyEdits, firstPassing, merged, type Range, type TextEdit } from '../text/range.ts';

export interface Serving {
  /** The branch that is taken of each block. By default it is the first. */
  readonly taken?: ReadonlyMap<Block, Branch>;
  /** Whether code that writes something counts as a word in the text. */
  readonly showsOutput?: boolean;
}

const filled = ({ begin, end }: Range, filler: string = ' '): TextEdit => ({
  begin,
  end,
  text: filler.repeat(end - begin),
});

/** The text as a browser could get it, with every position kept: code is blank, and so are the branches not taken. */
export function servedText(source: Source, { taken, showsOutput = false }: Serving = {}): string {
  const parsed = source.state.parse();
  const { tags, template } = parsed.tables;
  const text = template?.masked ?? source.state.parseText;
  // A browser's decoder takes the byte order mark off before the parser can see it as text.
  const edits: TextEdit[] = text.startsWith('\ufeff') ? [filled({ begin: 0, end: 1 })] : [];
  for (const branch of template?.branches ?? []) {
    if (branch !== (taken?.get(branch.block) ?? branch.block.branches[0])) edits.push(filled(branch));
  }
  for (let row = 0; parsed.grammar.hasServerTags && row < tags.count; row++) {
    const edit = tags.flags[row] & TagFlag.Server ? servedCode(parsed, text, row, showsOutput) : servedTag(parsed, row);
    if (edit) edits.push(edit);
  }
  let editedTo = 0;
  const apart = edits
    .sort((a, b) => a.begin - b.begin || b.end - a.end)
    .flatMap((edit) => {
      const begin = Math.max(edit.begin, editedTo);
      editedTo = Math.max(editedTo, edit.end);
      return begin < edit.end ? [{ begin, end: edit.end, text: edit.text.slice(begin - edit.begin) }] : [];
    });
  return applyEdits(text, apart);
}

/** Makes a test for whether a browser gets what is written at a position. It does not get the branches that are not taken. */
export function servedPlaces(source: Source): (pos: number) => boolean {
  const branches = source.state.parse().tables.template?.branches ?? [];
  const untaken = merged(branches.filter((branch) => branch !== branch.block.branches[0]));
  return (pos) => (untaken[firstPassing(untaken, ({ end }) => end >= pos)]?.begin ?? Infinity) > pos;
}

function servedCode(
  { text: written, grammar, tables }: Parsed,
  text: string,
  row: number,
  showsOutput: boolean,
): TextEdit | null {
  const { tags, template, attributes } = tables;
  const range = { begin: tags.begin[row], end: tags.end[row] };
  const isNested = (tags.flags[row] & TagFlag.Nested) !== 0;
  if (grammar.types[tags.type[row]] === StartTagType.PHP_SCRIPT) return null;
  const code = template && codeFrom(template, range.begin);
  // Spaces for an unquoted value would make the next attribute the value.
  if (code?.begin !== range.begin) return filled(range, isNested && text[range.begin - 1] === '=' ? '_' : ' ');
  if (!isNested) return showsOutput ? null : filled(range);
  // In a quoted value it can stay legible.
  const tag = tagHolding(tags, range.begin - 1);
  const attribute = tag === NONE || code.kind !== 'output' ? NONE : attributeHolding(tables, tag, range.begin);
  return attribute !== NONE && attributes.quote[attribute] !== 0
    ? { ...range, text: written.slice(range.begin, range.end).replace(/["'&]/g, '_') }
    : null;
}

/** A browser never gets a component's tags, nor a `/>` that only the language understands. */
function servedTag({ grammar: { language }, tables: { tags, names } }: Parsed, row: number): TextEdit | null {
  const flags = tags.flags[row];
  if (!language || !(flags & TagFlag.Normal)) return null;
  const traits = bitsOf(HTML5.traits, tags.name[row]);
  const isForeign = language.isXml ? !(traits & Trait.Html) : flags & TagFlag.Foreign;
  const name = names[tags.name[row]];
  const isOwn = language.isXml ? false : language.ownTags?.test(name);
  const staysOpen = flags & TagFlag.EmptyElement && !(traits & Trait.Void);
  return !isForeign && (isOwn || staysOpen) ? filled({ begin: tags.begin[row], end: tags.end[row] }) : null;
}
