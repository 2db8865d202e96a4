import manual from '../../docs/problems.md?raw';
import type { CodeHelp } from '../protocol/problems.ts';

/** An entry of the manual's list of codes, which is the one place where they are explained. */
const ENTRY = /^#### ([a-z-]+)\s+\*\*(.+)\*\* \(\w+\)\. ([^]+?)\s+- Wrong: (.+)\s+- Right: (.+)/gm;

export const CODE_HELP: ReadonlyMap<string, CodeHelp> = new Map(
  Array.from(manual.matchAll(ENTRY), ([, code, title, explanation, wrong, right]) => [
    code,
    { title, explanation: explanation.replace(/\s+/g, ' '), wrong, right },
  ]),
);
