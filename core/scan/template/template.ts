import type { BlockKind, CodeKind, Delimiter, BlockAction } from '../../templates/language.ts';
import { firstPassing, touchesAny, type Range } from '../../text/range.ts';

/** One piece of template code, with its delimiters. */
export interface Code extends Range {
  readonly kind: CodeKind;
  /** Where its opener ends, and where its closer begins. */
  readonly contentBegin: number;
  readonly contentEnd: number;
  /** The delimiter whose closer it lacks. Its end is then a guess. */
  readonly unclosed: Delimiter | null;
  readonly actions: readonly BlockAction[];
}

export interface Block {
  readonly kind: BlockKind;
  readonly opener: Code;
  /** `null` if nothing closes it. Its last branch then ends at a guess. */
  closer: Code | null;
  /** The code that would close it. */
  closerText: string;
  /** The code that opened it, or went on with it as `} else {` does, and the offset of that statement in the code. */
  lastOpened: [code: Code, offset?: number];
  branches: Branch[];
  parent: Branch | null;
}

/** The markup between one statement of a block and the next. */
export interface Branch {
  readonly block: Block;
  readonly opener: Code;
  readonly begin: number;
  end: number;
}

/** All the code of a document. */
export interface Template {
  /** In order. None is inside another. */
  readonly codes: readonly Code[];
  /** In order of begin, and outer ones first. They nest. */
  readonly branches: readonly Branch[];
  /** Code that closes or continues a block where none is open. */
  readonly strays: readonly Code[];
  /** Where the language reads no code, as in `{% raw %}`. What stands there may be code for another engine. In order. */
  readonly verbatim: readonly Range[];
  /** The branches that are masked whole, as each holds half of a tag. In order. */
  readonly unread: readonly Range[];
  /** The text as the markup scanner reads it: as long as the source, with filler in the place of the code. */
  readonly masked: string;
}

/** The code of a text that is put together from several files. It was found in each, by that file's own language. */
export interface KnownCode extends Pick<Template, 'codes' | 'verbatim'> {
  readonly text: string;
}

/** The first code that ends after `pos`. */
export function codeFrom({ codes }: Template, pos: number): Code | undefined {
  return codes[firstPassing(codes, ({ end }) => end > pos)];
}

/** The pieces of code that a range takes in, or a part of. */
export function codesIn({ codes }: Template, { begin, end }: Range): Code[] {
  return codes.slice(
    firstPassing(codes, (code) => code.end > begin),
    firstPassing(codes, (code) => code.begin >= end),
  );
}

/** Whether a range takes in any code, or an empty one lies inside some. */
export function touchesCode({ codes }: Template, range: Range): boolean {
  return touchesAny(codes, range);
}

/** No question about the branches around a place looks further out than this, which keeps the whole linear. */
const MAX_CLIMB = 64;

/** The innermost branch that holds `pos`. */
export function branchAt({ branches }: Template, pos: number): Branch | null {
  let branch: Branch | null = branches[firstPassing(branches, ({ begin }) => begin > pos) - 1] ?? null;
  for (let climbed = 0; branch && branch.end <= pos; climbed++)
    branch = climbed < MAX_CLIMB ? branch.block.parent : null;
  return branch;
}

export function encloses(outer: Branch | null, inner: Branch | null): boolean {
  return !outer || (inner !== null && outer.begin <= inner.begin && inner.end <= outer.end);
}

/** The branches from one outwards, up to but not with `outer`. */
export function pathUp(branch: Branch | null, outer: Branch | null = null): Branch[] {
  const path: Branch[] = [];
  for (; branch && branch !== outer && path.length < MAX_CLIMB; branch = branch.block.parent) path.push(branch);
  return path;
}
