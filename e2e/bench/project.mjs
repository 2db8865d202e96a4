/* Times checking projects against checking their files alone, and how the time grows on the worst graphs. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { diagnose, diagnoseProject, Source } from '../../dist/core/index.js';
import { isMarkupName } from '../../dist/core/templates/file-names.js';
import { median } from './median.mjs';

const ROUNDS = 5;
const MAX_RATIO = 1.5;
/** Ten times the files may take this many times as long. Quadratic work would show as 100. */
const MAX_GROWTH = 15;

/** The median time of each job. They run in turns, so that other work on the machine slows all alike. */
function timesOf(...jobs) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job) => {
      const start = performance.now();
      job();
      return performance.now() - start;
    }),
  );
  return jobs.map((_, at) => median(rounds.map((times) => times[at])));
}
const verdict = (value, limit) => `${value.toFixed(2)} times (${value <= limit ? 'met' : 'MISSED'}: ${limit})`;

for (const folder of process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path))) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && isMarkupName(entry.name))
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(folder.length + 1)
        .replaceAll('\\', '/'),
    )
    .filter((path) => !/(?:^|\/)(?:node_modules|vendor|\.[^/]*)\//.test(path));
  const files = new Map(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
  const options = { dialect: 'html5', tagTypes: ['server', 'php'], language: 'auto' };
  const [alone, together] = timesOf(
    () => files.forEach((text, name) => diagnose(new Source(text, { ...options, name }))),
    () => diagnoseProject(files),
  );
  console.log(
    `${basename(folder)}, ${files.size} files: ${alone.toFixed(0)} ms alone, and as a project ${verdict(together / alone, MAX_RATIO)}`,
  );
}

const include = (name) => `<?php require '${name}.php'; ?>\n`;
const numbered = (count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.php`, textOf(at)]));
const top = `<!doctype html>\n<body>\n<nav>\n${Array.from({ length: 30 }, (_, at) => `<a id="a${at}" href="/">a</a>\n`).join('')}</nav>\n<div>\n`;
const site = (count, header, content) => ({
  ...numbered(count, (at) => `${include('top')}<h1 id="h">${at}</h1>\n${content(at)}`),
  'top.php': header,
  'end.php': '</div>\n</body>\n',
});
const SHAPES = [
  ['pages on one header', 5000, (count) => site(count, top, () => include('end'))],
  ['pages on one header that has a mistake', 5000, (count) => site(count, `${top}<section>\n`, () => include('end'))],
  [
    'pages of which each has a mistake',
    5000,
    (count) => site(count, top, (at) => `${at > 0 ? '<div>\n' : ''}${include('end')}`),
  ],
  ['includes in a chain', 1000, (count) => numbered(count, (at) => `<div id="a${at}">\n${include(at + 1)}</div>\n`)],
  [
    'includes in a chain that each leave a tag open',
    1000,
    (count) => numbered(count, (at) => `<div>\n${include(at + 1)}`),
  ],
  [
    'files that each include the next twice',
    300,
    (count) => numbered(count, (at) => `<p id="a${at}"></p>${include(at + 1).repeat(2)}`),
  ],
];
for (const [title, count, make] of SHAPES) {
  const [small, large] = timesOf(...[count / 10, count].map(make).map((files) => () => diagnoseProject(files)));
  console.log(
    `${count / 10} ${title}: ${small.toFixed(0)} ms, and ${count} take ${verdict(large / small, MAX_GROWTH)}`,
  );
}
