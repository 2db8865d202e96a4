import { Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsOf, knownNameId } from '../../dialects/names.ts';
import type { Place } from '../../templates/language.ts';
import { asciiLower } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { PlaceTracker } from './places.ts';
import type { Block, Branch, Code, Template } from './template.ts';

const MAX_NAME_LENGTH = 64;

/**
 * Puts filler in the place of code, so that the markup scanner reads what a browser could get: a word for code
 * that writes something, and spaces for code that does not.
 */
export function maskCode(
  text: string,
  codes: readonly Code[],
  branches: readonly Branch[],
): Pick<Template, 'masked' | 'unread'> {
  const branchesByOpener = new Map(branches.map((branch) => [branch.opener, branch]));
  const places = new PlaceTracker(text);
  const placeOfBlock = new Map<Block, Place>();
  const unread: Range[] = [];
  let masked = '';
  let nameEnd = -1;
  for (const code of codes) {
    const { begin } = code;
    let { end } = code;
    if (begin < masked.length) continue;
    const place = places.placeAt(begin);
    const branch = branchesByOpener.get(code);
    if (branch && !placeOfBlock.has(branch.block)) placeOfBlock.set(branch.block, place);
    // Where each branch holds half a tag, as in `if <a class="x" else <a endif>`, only the first can be read.
    else if (branch && placeOfBlock.get(branch.block) !== place) end = Math.max(end, branch.block.branches.at(-1)!.end);
    if (end > code.end) unread.push({ begin: code.end, end });

    const before = text.slice(Math.max(masked.length, begin - MAX_NAME_LENGTH), begin);
    const nameSoFar = /<\/?([\w:.-]*)$/.exec(before)?.[1];
    const formsName = nameSoFar !== undefined && isPartOfName(nameSoFar, code);
    if (formsName) nameEnd = end = endOfName(text, code, branch);
    const isWord =
      formsName || (end === code.end && (code.kind === 'output' || before.endsWith('=') || text[end] === '='));
    const standsApart =
      !formsName && (nameSoFar !== undefined || begin === nameEnd || /["']/.test(text[begin - 1] ?? ''));
    let filler = (isWord && !standsApart ? 'x' : ' ') + (isWord ? 'x' : ' ').repeat(end - begin - 1);
    // The slash of `a={b}/>` is no part of the value.
    if (!formsName && filler.length > 1 && text.startsWith('/>', end)) filler = `${filler.slice(0, -1)} `;
    masked += text.slice(masked.length, begin) + filler;
    places.skipTo(end);
  }
  return { masked: masked + text.slice(masked.length), unread };
}

/** Code completes the name in `<{{ tag }}` and `<h{{ level }}`, and only touches it in `<li{{ attributes }}`. */
function isPartOfName(start: string, { kind, actions }: Code): boolean {
  if (start === '') return kind !== 'comment';
  const isHtml = bitsOf(HTML5.traits, knownNameId(asciiLower(start))) & Trait.Html;
  return !isHtml && (start.length === 1 || (start.endsWith('-') && actions.length === 0));
}

/** A choice between names is one name. */
function endOfName(text: string, code: Code, branch: Branch | undefined): number {
  const isName = ({ begin, end }: Branch): boolean =>
    end - begin < MAX_NAME_LENGTH && !/[<>]/.test(text.slice(begin, end));
  return branch?.block.closer && branch.block.branches.every(isName) ? branch.block.closer.end : code.end;
}
