// Holds the browser's parser to html5lib's tree-construction tests: node e2e/bench/html5lib.mjs FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isElement, parseAsBrowser, walkTree } from '../../dist/core/browser/browser-tree.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name the folder tree-construction of a clone of html5lib/html5lib-tests.');
  process.exit(2);
}

const PREFIXES = { 'http://www.w3.org/2000/svg': 'svg ', 'http://www.w3.org/1998/Math/MathML': 'math ' };

/** The tree in the format of the tests. */
function dump(text) {
  const lines = [];
  let templates = 0;
  walkTree(
    parseAsBrowser(text, true),
    (node, depth) => {
      const add = (line, deeper = 0) => lines.push(`| ${'  '.repeat(depth + templates + deeper)}${line}`);
      if (node.nodeName === '#text') return add(`"${node.value}"`);
      if (node.nodeName === '#comment') return add(`<!-- ${node.data} -->`);
      if (!isElement(node)) {
        return add(
          `<!DOCTYPE ${node.name}${node.publicId || node.systemId ? ` "${node.publicId}" "${node.systemId}"` : ''}>`,
        );
      }
      add(`<${PREFIXES[node.namespaceURI] ?? ''}${node.tagName}>`);
      const attributes = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix} ${name}` : name, value]);
      for (const [name, value] of attributes.sort(([a], [b]) => (a < b ? -1 : 1))) add(`${name}="${value}"`, 1);
      if (!node.content) return;
      add('content', 1);
      templates++;
    },
    (element) => element.content && templates--,
  );
  return lines.join('\n');
}

let [right, wrong, skipped] = [0, 0, 0];
for (const name of readdirSync(folder).filter((file) => file.endsWith('.dat') && !/unsafe|fuzz|crash/.test(file))) {
  for (const test of `\n\n${readFileSync(join(folder, name), 'utf8')}`.split('\n\n#data\n').slice(1)) {
    if (/^#(?:document-fragment|script-on)$/m.test(test)) continue;
    const text = test.slice(0, Math.max(test.search(/^#errors$/m) - 1, 0));
    const expected = test.slice(test.indexOf('\n#document\n') + 11).trimEnd();
    if (dump(text) === expected) right++;
    // Filling that element is the DOM's work, not the parser's.
    else if (text.includes('<selectedcontent')) skipped++;
    else console.log(`${++wrong}. ${name}: ${JSON.stringify(text)}\n${dump(text)}\nbut expected\n${expected}`);
  }
}
console.log(`${right} right, ${wrong} wrong, and ${skipped} that differ in selectedcontent`);
process.exitCode = wrong > 0 ? 1 : 0;
