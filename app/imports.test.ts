import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from './worker/testing/helpers.ts';

const CONFIG = readFileSync('.oxlintrc.json', 'utf8');

const REFUSED = [
  ['core/scan/a.ts', "import { a } from '../model/source.ts';"],
  ['core/forms/a.ts', "import { a } from '../output/output-document.ts';"],
  ['core/diagnose/rules/a.ts', "import { a } from '../../index.ts';"],
  ['app/worker/a.ts', "import { a } from '../../core/scan/tables.ts';"],
  ['app/worker/files/a.ts', "import type { A } from '../../workspace/schema.ts';"],
  ['app/service/a.ts', "import { a } from '../worker/methods.ts';"],
  ['app/shell/b.ts', "import { a } from '../service/snapshot.ts';"],
  ['app/workspace/a.ts', "import { a } from '../editor/commands.ts';"],
  ['app/workspace/b.ts', "import type { A } from '../worker/api.ts';"],
  ['app/panels/text/a.ts', "import { Source } from '../../../core/index.ts';"],
  ['app/panels/text/b.ts', "import { a } from '../../../core/inspect.ts';"],
  ['app/shell/a.ts', "await import('../../core/browser/index.ts');"],
];
const ALLOWED = [
  ['core/render/a.ts', "import type { A } from '../model/source.ts';"],
  ['app/editor/a.ts', "import type { Range } from '../../core/index.ts';"],
  ['app/editor/b.ts', "import { a } from '../../core/tables.ts';"],
  ['app/worker/b.ts', "import { a } from '../../core/inspect.ts';"],
];

it('the linter refuses imports that point upward or pass by the entry points', () => {
  const cwd = folderWith({ '.oxlintrc.json': CONFIG });
  for (const [path, code] of [...REFUSED, ...ALLOWED]) {
    mkdirSync(join(cwd, dirname(path)), { recursive: true });
    writeFileSync(join(cwd, path), code);
  }
  const { stdout } = spawnSync(process.execPath, [resolve('node_modules/oxlint/bin/oxlint'), '--format=json'], { cwd });
  const refusals = JSON.parse(stdout).diagnostics.filter(({ code }) => code.includes('no-restricted-imports'));
  expect(new Set(refusals.map(({ filename }) => filename))).toEqual(new Set(REFUSED.map(([path]) => path)));
});

it('every folder has its place in the order of imports', () => {
  const folders = ['app', 'core'].flatMap((root) =>
    readdirSync(root, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !['styles', 'testing'].includes(entry.name))
      .map(({ name }) => `${root}/${name}`),
  );
  expect(folders.filter((folder) => !CONFIG.includes(`"${folder}/**"`))).toEqual([]);
});
