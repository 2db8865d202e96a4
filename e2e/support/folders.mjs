import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes files, given by their paths with `/`, and returns the folder. */
export function fill(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A small site, with one of each thing that a folder's listing skips. */
export const SITE = {
  'clean.html': '<p>clean</p>\n',
  'one.html': '<p>one</p>\n</div>\n',
  'views/two.twig': '{% if a %}<b>a</b>{% endif %}\n<h1>a</h2>\n<p>b</span></p>\n',
  'views/.gitignore': '!kept.gen.html\n',
  'views/kept.gen.html': '<p id=a id=b></p>\n',
  '.gitignore': 'build/\r\n*.gen.html\r\n',
  'views/other.gen.html': '</b>',
  'build/page.html': '</b>',
  'node_modules/lib/page.html': '</b>',
  '.cache/page.html': '</b>',
  'image.html': Buffer.from('\x89PNG\r\n', 'latin1'),
  'notes.txt': '</b>',
};

const include = (name) => `<?php require 'parts/${name}.php'; ?>\n`;
/** Two pages between one header and one footer, of which one includes a form in a form. */
export const PAGES = {
  'index.php': `${include('top')}<p>Welcome</p>\n${include('end')}`,
  'order.php': `${include('top')}<form>\n${include('search')}</form>\n${include('end')}`,
  'parts/top.php': '<!doctype html>\n<body>\n<h1>Tea shop</h1>\n<main>\n',
  'parts/search.php': '<p>Search</p>\n<form></form>\n',
  'parts/end.php': '</main>\n<footer>Bye</footer>\n</body>\n',
};
