import type { ScannedDocument } from '../diagnose/document.ts';
import { tagBeginningAt } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { pairBlocks } from '../scan/template/blocks.ts';
import type { Branch, Code } from '../scan/template/template.ts';
import { literalRemover, PHP } from '../templates/host-syntax.ts';
import { phpActions } from '../templates/languages/php.ts';
import {
  DIVERTS_INCLUDES,
  SERVER_SIDE_INCLUDE,
  type LinkKind,
  type LinkRule,
  type Target,
} from '../templates/links.ts';
import { AROUND_LONE_INCLUDE, BEFORE_PLAIN_INCLUDE } from '../templates/php-links.ts';
import type { Range } from '../text/range.ts';

/** A statement that names another file, a slot or a block. */
export interface Link extends Range {
  readonly kind: LinkKind;
  /** As it is written. It is empty for the slot that takes the page itself. */
  readonly name: string;
  /** For an include or a layout. `null` if the name is computed. */
  readonly target: Target | null;
  readonly isOnce: boolean;
  /** What it writes may go elsewhere or nowhere, as in `$a = include 'b'` and `if ($c) include 'b'`. */
  readonly isUncertain: boolean;
}

/** The links of a file, and its code with each include as a piece of its own. */
export interface LinkedCode {
  readonly links: readonly Link[];
  readonly codes: readonly Code[];
  readonly branches: readonly Branch[];
}

const MAX_STATEMENT = 2000;
const LOOK_BACK = 200;
const withoutLiterals = literalRemover(PHP, true);

function linkOf(rule: LinkRule, range: Range, name: string | undefined, isOnce = false, isUncertain = false): Link {
  const target = name === undefined ? null : (rule.target?.(name) ?? null);
  return { kind: rule.kind, begin: range.begin, end: range.end, name: name ?? '', target, isOnce, isUncertain };
}

/** The includes among the statements of some PHP, in order. */
function includesIn(text: string, code: Code, rules: readonly LinkRule[]): Link[] {
  const written = text.slice(code.begin, code.end);
  const likely = rules.filter(({ pattern }) => pattern.test(written));
  const bare = likely.length > 0 ? withoutLiterals(written) : '';
  const links = likely.flatMap((rule) =>
    Array.from(bare.matchAll(new RegExp(rule.pattern, 'dg')), ({ 0: match, index, groups, indices }) => {
      const range = { begin: code.begin + index, end: code.begin + index + match.length };
      const isPlain = BEFORE_PLAIN_INCLUDE.test(bare.slice(Math.max(0, index - LOOK_BACK), index));
      const name = withoutComments(written.slice(...indices!.groups!.name!));
      return linkOf(rule, range, name, groups!.once !== undefined, !isPlain);
    }),
  );
  const [first] = links.sort((a, b) => a.begin - b.begin);
  const isAlone =
    links.length === 1 &&
    AROUND_LONE_INCLUDE.test(`${bare.slice(0, first.begin - code.begin)}…${bare.slice(first.end - code.begin)}`);
  return isAlone
    ? [{ ...first, begin: code.begin, end: code.end }]
    : links.filter((link, at) => at === 0 || links[at - 1].end <= link.begin);
}

const withoutComments = (code: string): string => code.replace(/\s(?:\/\*[^]*?\*\/|\/\/.*)/g, '');

/** Cuts code at its includes, so that `if ($a) { include 'b'; }` has a branch that can take the file. */
function cutAt(text: string, code: Code, includes: readonly Link[]): Code[] {
  const edges = [code.begin, ...includes.flatMap(({ begin, end }) => [begin, end]), code.end];
  // Most includes stand at the top of a long file, and then all the blocks are those of the last piece.
  const areAtTop = !/[{}:]/.test(withoutLiterals(text.slice(code.begin, includes.at(-1)!.end)));
  return edges.slice(1).flatMap((end, at): Code[] => {
    const begin = edges[at];
    const actions =
      at % 2 === 1 ? [] : !areAtTop ? phpActions(text.slice(begin, end)) : end === code.end ? code.actions : [];
    const piece = {
      kind: 'statement',
      begin,
      end,
      contentBegin: begin,
      contentEnd: end,
      unclosed: null,
      actions,
    } as const;
    return begin < end ? [piece] : [];
  });
}

function linksInMarkup(doc: ScannedDocument, rules: readonly LinkRule[]): Link[] {
  const { written, tags } = doc;
  return rules.flatMap((rule) =>
    Array.from(written.matchAll(new RegExp(rule.pattern.source.slice(1), `g${rule.pattern.flags}`))).flatMap(
      ({ index, groups }) => {
        const row = tagBeginningAt(tags, index);
        return row === NONE ? [] : [linkOf(rule, doc.rangeOf(row), groups?.name)];
      },
    ),
  );
}

/** Gives the number of components around each of some rising positions. A block in one fills that, and not the layout. */
function componentDepths(doc: ScannedDocument): (pos: number) => number {
  const { tags, grammar } = doc;
  let [row, depth] = [0, 0];
  return (pos) => {
    for (; grammar.language?.ownTags && row < tags.count && tags.begin[row] < pos; row++) {
      const isPaired = (tags.flags[row] & (TagFlag.Normal | TagFlag.Slash)) === TagFlag.Normal;
      if (isPaired && grammar.language.ownTags.test(doc.nameOf(row))) depth += doc.isEndTag(row) ? -1 : 1;
    }
    return depth;
  };
}

export function findLinks(doc: ScannedDocument): LinkedCode {
  const { written, tables, grammar } = doc;
  const { codes: whole = [], branches: wholeBranches = [] } = tables.template ?? {};
  const rules = grammar.language?.links?.rules ?? [];
  const [atStart, inStatements, inMarkup] = [undefined, 'statements', 'markup'].map((wanted) =>
    rules.filter(({ where }) => where === wanted),
  );
  const closers = new Map(wholeBranches.map(({ block }) => [block.opener, block.closer]));
  let links = linksInMarkup(doc, [SERVER_SIDE_INCLUDE, ...inMarkup]);
  const codes: Code[] = [];

  const componentDepthAt = componentDepths(doc);

  function linkAtStart(code: Code): Link | null {
    const statement = written.slice(code.begin, Math.min(code.end, code.begin + MAX_STATEMENT));
    const closer = closers.get(code);
    for (const rule of atStart) {
      const match = rule.pattern.exec(statement);
      const isBlock = rule.kind === 'fill' || rule.kind === 'block' || rule.kind === 'definition';
      // A statement that is replaced must open no block, and one that holds content must have an end.
      if (
        !match ||
        (isBlock
          ? !closer || componentDepthAt(code.begin) > 0
          : closers.has(code) && rule.kind !== 'layout' && !(rule.takesBody && closer))
      )
        continue;
      if (!rule.closer || rule.closer.test(written.slice(closer!.begin, closer!.end)))
        return linkOf(
          rule,
          rule.takesBody && closer ? { begin: code.begin, end: closer.end } : code,
          match.groups?.name,
        );
    }
    return null;
  }

  for (const code of whole) {
    const link = code.unclosed ? null : linkAtStart(code);
    const isPhp = !link && inStatements.length > 0 && /^(?:<\?|@php)/.test(written.slice(code.begin, code.begin + 4));
    const includes = isPhp ? includesIn(written, code, inStatements) : [];
    for (const found of link ? [link] : includes) links.push(found);
    for (const piece of includes.length > 0 ? cutAt(written, code, includes) : [code]) codes.push(piece);
  }
  const isCut = codes.length > whole.length;
  if (links.length > 0 && DIVERTS_INCLUDES.test(written)) links = links.map((link) => ({ ...link, isUncertain: true }));
  const branches = isCut ? pairBlocks(written, codes).branches : wholeBranches;
  return { links: links.sort((a, b) => a.begin - b.begin), codes, branches };
}
