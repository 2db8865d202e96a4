import type { OpenAction } from '../../templates/language.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import { addTo } from '../../text/groups.ts';
import type { Block, Branch, Code, Template } from './template.ts';

/** A closer looks for its block among this many open ones. */
const MAX_LOOK_BACK = 64;
/** Past this many blocks without a closer, each simply ends with the block around it. */
const MAX_GUESSED_ENDS = 50;
const MAX_INDENT = 200;

interface OpenBlock {
  readonly block: Block;
  action: OpenAction;
  /** Where its first branch stands in the list of all. */
  readonly first: number;
}

/** Pairs the statements that open, continue and close blocks. */
export function pairBlocks(text: string, codes: readonly Code[]): Pick<Template, 'branches' | 'strays'> {
  return new BlockPairing(text, codes).run();
}

class BlockPairing {
  private readonly open: OpenBlock[] = [];
  private readonly branches: Branch[] = [];
  private readonly strays: Code[] = [];
  /** By key: the closers that are to come, less the blocks that need one. Closers without a key count under ''. */
  private readonly surplus = new Map<string, number>();
  private readonly closedKeys = new Set<string | undefined>();
  /** The tentative actions for which there is a closer, each with the key of that. */
  private readonly confirmed = new Map<OpenAction, string>();
  private readonly dropped = new Set<Block | Branch>();
  private justClosed: OpenBlock | null = null;
  private guessedEnds = 0;

  constructor(
    private readonly text: string,
    private readonly codes: readonly Code[],
  ) {
    const actions = codes.flatMap((code) => code.actions);
    for (const action of actions) if (action.type === 'close') this.closedKeys.add(action.key);
    const [unclosed, spare] = [0, 0].map(() => new Map<string | undefined, OpenAction[]>());
    for (const action of actions) {
      if (action.type === 'branch') continue;
      if (action.type === 'open') {
        addTo(unclosed, action.key, action);
        if (action.otherKey && !this.closedKeys.has(action.key)) addTo(spare, action.otherKey, action);
        if (!action.isTentative) this.count(action.key, -1);
        continue;
      }
      const opener = unclosed.get(action.key)?.pop() ?? spare.get(action.key)?.pop();
      if (opener?.isTentative) this.confirmed.set(opener, action.key!);
      else this.count(action.key, 1);
    }
  }

  run(): Pick<Template, 'branches' | 'strays'> {
    for (const code of this.codes) {
      for (const action of code.actions) {
        if (action.type === 'open') this.openBlock(code, action);
        else if (action.type === 'branch') this.nextBranch(code);
        else this.closeBlock(code, action.key);
      }
    }
    this.abandonAbove(-1, this.text.length);
    return { branches: this.keptBranches(), strays: this.strays };
  }

  /** Where closers have no key, all blocks compete for them. */
  private pool(key: string | undefined): string {
    return key !== undefined && this.closedKeys.has(key) ? key : '';
  }

  private count(key: string | undefined, change: number): void {
    this.surplus.set(this.pool(key), (this.surplus.get(this.pool(key)) ?? 0) + change);
  }

  private openBlock(code: Code, action: OpenAction): void {
    if (action.isTentative && !this.confirmed.has(action)) return;
    action = { ...action, key: this.confirmed.get(action) ?? action.key };
    const resumed = action.continues ? this.justClosed : null;
    if (action.needsBlock && !(resumed && this.areAdjacent(resumed.block.closer!, code))) this.strays.push(code);
    const block: Block = resumed?.block ?? {
      kind: action.kind,
      opener: code,
      closer: null,
      closerText: '',
      lastOpened: [code],
      branches: [],
      parent: null,
    };
    block.closer = null;
    block.closerText = action.closer;
    block.lastOpened = [code, action.offset];
    this.open.push({ block, action, first: resumed?.first ?? this.branches.length });
    this.addBranch(block, code);
  }

  private areAdjacent(first: Code, second: Code): boolean {
    return (
      this.text
        .slice(first.end, second.begin)
        .replace(/<!--[^]*?(?:-->|$)/g, '')
        .trim() === ''
    );
  }

  private addBranch(block: Block, opener: Code): void {
    const branch = { block, opener, begin: opener.end, end: opener.end };
    block.branches.push(branch);
    this.branches.push(branch);
    this.justClosed = null;
  }

  private nextBranch(code: Code): void {
    // A block that a project defines may have an else of its own.
    const level = this.levelOf(
      ({ action }) => action.kind === 'choice' || action.kind === 'loop' || action.isTentative === true,
    );
    if (level < 0) return void this.strays.push(code);
    this.abandonAbove(level, code.begin);
    const { block, action } = this.open[level];
    const last = block.branches.at(-1)!;
    last.end = Math.max(last.begin, code.begin);
    if (action.isSwitch && last.opener === block.opener && !this.dropped.has(block.branches[0])) this.dropped.add(last);
    this.addBranch(block, code);
  }

  private closeBlock(code: Code, key: string | undefined): void {
    const fits = ({ action }: OpenBlock): boolean => (key === undefined ? !action.isTentative : action.key === key);
    let level = this.levelOf(fits);
    // Where the counts show that one is missing or too many, the indentation shows which.
    const surplus = this.surplus.get(this.pool(key)) ?? 0;
    // The counts leave out the openers of the blocks that a project defines.
    const indent = surplus === 0 || level < 0 || this.open[level].action.isTentative ? -1 : this.indentOf(code);
    const isAligned = (open: OpenBlock): boolean => fits(open) && this.indentOf(open.block.opener) === indent;
    const ownIndent = indent < 0 ? -1 : this.indentOf(this.open[level].block.opener);
    if (ownIndent > indent && surplus < 0 && this.levelOf(isAligned) >= 0) level = this.levelOf(isAligned);
    if (level < 0 || (ownIndent >= 0 && ownIndent < indent && surplus > 0)) {
      this.count(key, -1);
      return void this.strays.push(code);
    }
    this.abandonAbove(level, code.begin);
    this.justClosed = this.open.pop()!;
    const { block } = this.justClosed;
    block.closer = code;
    block.branches.at(-1)!.end = Math.max(block.branches.at(-1)!.begin, code.begin);
  }

  private levelOf(test: (open: OpenBlock) => boolean): number {
    const { open } = this;
    for (let level = open.length - 1; level >= Math.max(0, open.length - MAX_LOOK_BACK); level--) {
      if (test(open[level])) return level;
    }
    return -1;
  }

  /** Ends the blocks above a level, which lack their closers. */
  private abandonAbove(level: number, limit: number): void {
    while (this.open.length - 1 > level) {
      const { block, action, first } = this.open.pop()!;
      const last = block.branches.at(-1)!;
      if (action.isTentative) this.dropped.add(block);
      else this.count(action.key, 1);
      last.end = Math.max(last.begin, limit);
      if (!action.isTentative && this.guessedEnds++ < MAX_GUESSED_ENDS) this.guessEnd(last, first);
    }
  }

  /** Ends a branch before the first line that is no longer indented under it, and outside the blocks that it holds. */
  private guessEnd(branch: Branch, first: number): void {
    const { text } = this;
    const indent = this.indentOf(branch.opener);
    const lines = [...text.slice(branch.begin, branch.end).matchAll(/\n([ \t]*)(?=\S)/g)];
    const isFlat = (lines[0]?.[1].length ?? 0) <= indent;
    const outside = lines.find(([, blanks]) => blanks.length < (isFlat ? indent : indent + 1));
    if (indent < 0 || !outside) return;
    let end = branch.begin + outside.index;
    for (const { block } of this.branches.slice(first)) {
      if (block !== branch.block && block.opener.begin < end)
        end = Math.max(end, block.closer?.end ?? block.branches.at(-1)!.end);
    }
    branch.end = Math.min(branch.end, this.codes.find((code) => code.begin < end && end < code.end)?.end ?? end);
  }

  /** The indentation of code that starts its line, or -1. */
  private indentOf({ begin }: Code): number {
    const isBlank = (code: number): boolean => isAsciiSpace(code) && code !== 0x0a;
    const lineBegin = skipBackWhile(this.text, begin, isBlank, Math.max(0, begin - MAX_INDENT));
    return lineBegin === 0 || this.text[lineBegin - 1] === '\n' ? begin - lineBegin : -1;
  }

  /** Leaves out what turned out to be no branch, and gives each block its parent. */
  private keptBranches(): Branch[] {
    const kept = this.branches.filter((branch) => !this.dropped.has(branch) && !this.dropped.has(branch.block));
    const seen = new Set<Block>();
    let around: Branch | null = null;
    for (const branch of kept) {
      const { block } = branch;
      if (!seen.has(block)) {
        while (around && (around.end < branch.begin || around.end < branch.end)) around = around.block.parent;
        block.parent = around;
        block.branches = [];
        seen.add(block);
      }
      block.branches.push(branch);
      around = branch;
    }
    return kept;
  }
}
