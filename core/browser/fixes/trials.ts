import { defaultTreeAdapter, type DefaultTreeAdapterMap } from 'parse5';
import { BrowserParser } from '../browser-parser.ts';
import { treeSignature } from './tree-signature.ts';

/*
 * A browser's tree can be far larger than its text: each `<font>` that is left open is copied into every later
 * paragraph. So the trials count their work, in units of about the time that one character takes.
 */

const BASE_WORK = 10_000_000;
const WORK_PER_CHARACTER = 10;
const WORK_PER_ELEMENT = 25;
/** A tree takes some 60 bytes for each character, so these two limits keep it to a few hundred megabytes. */
const MAX_LENGTH = 5 * 2 ** 20;
const MAX_ELEMENTS = 500_000;

class OutOfWork extends Error {}

/** Parses versions of one document as a browser does, until their work is used up. */
export class Trials {
  private work: number;

  constructor(length: number) {
    this.work = length > MAX_LENGTH ? 0 : BASE_WORK + WORK_PER_CHARACTER * length;
  }

  get isOver(): boolean {
    return this.work <= 0;
  }

  /** `null` once the work is used up. */
  signatureOf(text: string): string | null {
    let elements = 0;
    const spend = (work: number): void => {
      if ((this.work -= work) <= 0) throw new OutOfWork();
    };
    const createElement: typeof defaultTreeAdapter.createElement = (...rest) => {
      spend(++elements > MAX_ELEMENTS ? Infinity : WORK_PER_ELEMENT);
      return defaultTreeAdapter.createElement(...rest);
    };
    try {
      spend(text.length);
      const treeAdapter = { ...defaultTreeAdapter, createElement };
      return treeSignature(BrowserParser.parse<DefaultTreeAdapterMap>(text, { treeAdapter }));
    } catch (error) {
      if (error instanceof OutOfWork) return null;
      throw error;
    }
  }
}
