import type { ScannedDocument } from '../diagnose/document.ts';
import type { Branch, Code } from '../scan/template/template.ts';
import { RETURNS } from '../templates/conventions.ts';
import { firstPassing, type Range } from '../text/range.ts';
import { findLinks, type Link } from './links.ts';
import type { WorkingCopy } from '../diagnose/misreadings.ts';
import { writerTest } from '../diagnose/writers.ts';
import { tagHolding } from '../scan/lookup.ts';

/**
 * A stretch of a file that is written as a whole: the file itself, a named block, or the body of a macro or function.
 * The fragments inside it are no part of it.
 */
export interface Fragment extends Range {
  readonly kind: 'file' | 'fill' | 'block' | 'definition' | 'unnamed';
  readonly name: string;
  /** Its content together with the code that opens and closes it. */
  readonly outer: Range;
  /** The index of the fragment around it, or -1 for the file. */
  readonly parent: number;
}

/** Where a position stands: in which fragment, and under what in that. */
export interface Standing {
  readonly fragment: number;
  readonly isInChoice: boolean;
  readonly isInLoop: boolean;
  /** It is in the block of a filter or a helper, which may do anything with its content. */
  readonly isWrapped: boolean;
}

/** A file, cut into its fragments. The first is the file itself, and the others follow in source order. */
export class Fragments {
  readonly all: Fragment[];
  readonly links: readonly Link[];
  readonly codes: readonly Code[];
  /** From each position on, until the next: the standing there. */
  private readonly stretches: (Standing & { readonly begin: number })[] = [];
  /** All that follows is written only if the file has not been left. */
  private readonly firstReturn: number;
  readonly writesMarkup: (code: Code) => boolean;

  constructor(
    readonly doc: ScannedDocument,
    readonly original: WorkingCopy['original'] = (pos) => pos,
  ) {
    const { links, codes, branches } = findLinks(doc);
    const whole = { begin: 0, end: doc.written.length };
    [this.links, this.codes, this.writesMarkup] = [links, codes, writerTest(doc)];
    this.all = [{ kind: 'file', name: '', ...whole, outer: whole, parent: -1 }];
    const top: Standing = { fragment: 0, isInChoice: false, isInLoop: false, isWrapped: false };
    const named = new Map(links.map((link) => [link.begin, link]));
    const open: [end: number, standing: Standing][] = [[Infinity, top]];
    const closeUpTo = (isOver: (end: number) => boolean): void => {
      while (isOver(open.at(-1)![0])) this.stretches.push({ begin: open.pop()![0], ...open.at(-1)![1] });
    };
    this.stretches.push({ begin: 0, ...top });
    for (const branch of branches) {
      closeUpTo((end) => end < branch.end || end < branch.begin);
      const standing = this.standingIn(branch, open.at(-1)![1], named.get(branch.block.opener.begin));
      open.push([branch.end, standing]);
      this.stretches.push({ begin: branch.begin, ...standing });
    }
    closeUpTo((end) => end < Infinity);
    const leaves = ({ kind, begin, end }: Code): boolean =>
      kind === 'statement' && end < whole.end && RETURNS.test(doc.written.slice(begin, end));
    this.firstReturn = codes.find(leaves)?.begin ?? Infinity;
  }

  at(pos: number): Standing {
    const standing = this.stretches[firstPassing(this.stretches, ({ begin }) => begin > pos) - 1];
    return pos > this.firstReturn && standing.fragment === 0 ? { ...standing, isInChoice: true } : standing;
  }

  private standingIn({ block, begin, end }: Branch, around: Standing, link: Link | undefined): Standing {
    // A block inside a macro or an embedded template is for another layout than the file's.
    const isNamed =
      link &&
      link.kind !== 'include' &&
      link.kind !== 'layout' &&
      link.kind !== 'slot' &&
      (link.kind === 'definition' || this.all[around.fragment].kind !== 'unnamed');
    if (!isNamed && block.kind !== 'definition') {
      // The head of a block of PHP may call a function, and is still no helper.
      const isHelper =
        !this.doc.written.startsWith('<?', this.doc.tags.begin[tagHolding(this.doc.tags, block.opener.begin)]) &&
        this.writesMarkup(block.opener);
      return {
        fragment: around.fragment,
        isInChoice:
          around.isInChoice ||
          isHelper ||
          block.kind === 'choice' ||
          (block.kind === 'section' && block.branches.length > 1),
        isInLoop: around.isInLoop || block.kind === 'loop',
        isWrapped: around.isWrapped || isHelper,
      };
    }
    const outer = isNamed && block.branches.length === 1 ? { begin: block.opener.begin, end: block.closer!.end } : null;
    const naming = isNamed && outer ? { kind: link.kind, name: link.name } : ({ kind: 'unnamed', name: '' } as const);
    this.all.push({ ...naming, begin, end, outer: outer ?? { begin, end }, parent: around.fragment });
    return {
      fragment: this.all.length - 1,
      isInChoice: naming.kind === 'fill' && around.isInChoice,
      isInLoop: false,
      isWrapped: false,
    };
  }
}
