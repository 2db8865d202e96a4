import type { BlockKind, BlockAction } from './language.ts';

/** Blocks that a keyword opens and a like keyword closes. The lists are keywords between spaces. */
export interface Keywords extends Readonly<Partial<Record<BlockKind, string>>> {
  /** Choices whose first branch has a keyword of its own. */
  readonly switch?: string;
  readonly branch: string;
  /** Matches a statement from its start. The first group is what marks an end, and the second the keyword. */
  readonly statement: RegExp;
  /** Statements that are whole although their keyword can open a block, as `set a = 1` is. */
  readonly whole?: RegExp;
  /** Statements that are a block only if the file closes them, as `trans a` is in Jinja and is not in Django. */
  readonly mayBeWhole?: RegExp;
  /** Whether `@endIf` is `@endif`. */
  readonly ignoresCase?: boolean;
  /** Keywords that close the same block as another. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** What any other keyword opens, if the file closes it somewhere. */
  readonly custom?: BlockKind;
  /** The code that closes a block, with `*` for the keyword. */
  readonly closer: string;
}

const KINDS = ['choice', 'switch', 'loop', 'section', 'definition'] as const;

export function keywordActions(keywords: Keywords): (code: string) => BlockAction[] {
  const fold = (word: string): string => (keywords.ignoresCase ? word.toLowerCase() : word);
  const wordsOf = (list: string | undefined): string[] => list?.split(/\s+/).map(fold) ?? [];
  const kinds = new Map(KINDS.flatMap((kind) => wordsOf(keywords[kind]).map((word) => [word, kind])));
  const branches = new Set(wordsOf(keywords.branch));
  const synonyms = new Map(Object.entries(keywords.synonyms ?? {}).map(([word, key]) => [fold(word), fold(key)]));
  return (code) => {
    const [, ending, written = ''] = keywords.statement.exec(code) ?? [];
    const keyword = fold(written);
    const key = synonyms.get(keyword) ?? keyword;
    // Some engines let a branch have an end of its own, as in `endwhen`.
    if (branches.has(keyword)) return ending ? [] : [{ type: 'branch' }];
    if (ending) return [{ type: 'close', key: key || undefined }];
    const kind = kinds.get(keyword) ?? keywords.custom;
    if (!kind || keyword === '' || keywords.whole?.test(code)) return [];
    const closer = keywords.closer.replace('*', () => written);
    const isSwitch = kind === 'switch';
    const isTentative = !kinds.has(keyword) || keywords.mayBeWhole?.test(code) === true;
    return [{ type: 'open', key, kind: isSwitch ? 'choice' : kind, closer, isSwitch, isTentative }];
  };
}

/** Leaves out the blocks that begin and end within one piece of code, as they hold no markup. */
export function netActions(actions: readonly BlockAction[]): BlockAction[] {
  const net: BlockAction[] = [];
  const opened: number[] = [];
  for (const action of actions) {
    if (action.type === 'close' && opened.length > 0) {
      const [first] = net.splice(opened.pop()!);
      // An `else { … }` without markup is still a branch.
      if (first.type === 'open' && first.continues && net.at(-1)?.type === 'close') net.push(first, action);
    } else {
      if (action.type === 'open') opened.push(net.length);
      net.push(action);
    }
  }
  return net;
}
