import type { OpenStep } from '../../templates/language.ts';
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
  step: OpenStep;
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
  /** The tentative steps for which there is a closer, each with the key of that. */
  private readonly confirmed = new Map<OpenStep, string>();
  private readonly dropped = new Set<Block | Branch>();
  private justClosed: OpenBlock | null = null;
  private guessedEnds = 0;

  constructor(
    private readonly text: string,
    private readonly codes: readonly Code[],
  ) {
    const steps = codes.flatMap((code) => code.steps);
    for (const step of steps) if (step.action === 'close') this.closedKeys.add(step.key);
    const [unclosed, spare] = [0, 0].map(() => new Map<string | undefined, OpenStep[]>());
    for (const step of steps) {
      if (step.action === 'branch') continue;
      if (step.action === 'open') {
        addTo(unclosed, step.key, step);
        if (step.otherKey && !this.closedKeys.has(step.key)) addTo(spare, step.otherKey, step);
        if (!step.isTentative) this.count(step.key, -1);
        continue;
      }
      const opener = unclosed.get(step.key)?.pop() ?? spare.get(step.key)?.pop();
      if (opener?.isTentative) this.confirmed.set(opener, step.key!);
      else this.count(step.key, 1);
    }
  }

  run(): Pick<Template, 'branches' | 'strays'> {
    for (const code of this.codes) {
      for (const step of code.steps) {
        if (step.action === 'open') this.openBlock(code, step);
        else if (step.action === 'branch') this.nextBranch(code);
        else this.closeBlock(code, step.key);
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

  private openBlock(code: Code, step: OpenStep): void {
    if (step.isTentative && !this.confirmed.has(step)) return;
    step = { ...step, key: this.confirmed.get(step) ?? step.key };
    const resumed = step.continues ? this.justClosed : null;
    if (step.needsBlock && !(resumed && this.areAdjacent(resumed.block.closer!, code))) this.strays.push(code);
    const block: Block = resumed?.block ?? {
      kind: step.kind,
      opener: code,
      closer: null,
      closerText: '',
      branches: [],
      parent: null,
    };
    block.closer = null;
    block.closerText = step.closer;
    this.open.push({ block, step, first: resumed?.first ?? this.branches.length });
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
      ({ step }) => step.kind === 'choice' || step.kind === 'loop' || step.isTentative === true,
    );
    if (level < 0) return void this.strays.push(code);
    this.abandonAbove(level, code.begin);
    const { block, step } = this.open[level];
    const last = block.branches.at(-1)!;
    last.end = Math.max(last.begin, code.begin);
    if (step.isSwitch && last.opener === block.opener && !this.dropped.has(block.branches[0])) this.dropped.add(last);
    this.addBranch(block, code);
  }

  private closeBlock(code: Code, key: string | undefined): void {
    const fits = ({ step }: OpenBlock): boolean => (key === undefined ? !step.isTentative : step.key === key);
    let level = this.levelOf(fits);
    // Where the counts show that one is missing or too many, the indentation shows which.
    const surplus = this.surplus.get(this.pool(key)) ?? 0;
    // The counts leave out the openers of the blocks that a project defines.
    const indent = surplus === 0 || level < 0 || this.open[level].step.isTentative ? -1 : this.indentOf(code);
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
      const { block, step, first } = this.open.pop()!;
      const last = block.branches.at(-1)!;
      if (step.isTentative) this.dropped.add(block);
      else this.count(step.key, 1);
      last.end = Math.max(last.begin, limit);
      if (!step.isTentative && this.guessedEnds++ < MAX_GUESSED_ENDS) this.guessEnd(last, first);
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
