import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import * as library from '../../../core/index.ts';
import { badgesIn, NodeKind } from '../../protocol/outline.ts';
import { createApi } from '../api.ts';

export const ALL = { begin: 0, end: 1e9 };

/** Calls the worker's methods as the page does, without a worker between. */
export function workerFor(text, more = {}) {
  const api = createApi();
  api.update({ text, reading: { dialect: 'html5', tagTypes: ['server', 'php'] }, ...more });
  return api.call;
}

/** An outline as indented lines. */
export const rowsOf = ({ count, depth, kind, names, name, badges }) =>
  Array.from({ length: count }, (_, node) => {
    const label = names[name[node]] || (kind[node] === NodeKind.Block ? 'block' : 'branch');
    return '  '.repeat(depth[node]) + [label, ...badgesIn(badges[node])].join(' ');
  });

export const search = (by, text = '', more = {}) => ({
  by,
  text,
  attribute: '',
  matchCase: false,
  within: null,
  ...more,
});
export const edit = (target, action, id = 1) => ({ id, isOn: true, target: { isLost: false, ...target }, action });

/** What a program from "Copy as code" prints. `file` stands for the file that it may read. */
export function runProgram(code, file = null) {
  const write = vi.fn();
  const available = { ...library, readFileSync: () => file };
  const imported = [...code.matchAll(/^import \{ (.*) \} from .*$/gm)].flatMap((match) => match[1].split(', '));
  const body = code.replace(/^import .*$/gm, '');
  new Function('process', ...imported, body)(
    { argv: [], stdout: { write } },
    ...imported.map((name) => available[name]),
  );
  return write.mock.calls.join('');
}

export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tagscope-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
