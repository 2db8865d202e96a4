import type { Sample } from './sample.ts';

const lesson = (id: string, title: string, explanation: string, exercise: string, html: string): Sample => ({
  id,
  title,
  explanation,
  exercise,
  html: `<!doctype html>\n${html}\n`,
  tab: 'Steps',
  view: 'browser',
  parser: 'browser',
  asksForPrediction: true,
});

/** How a browser builds its tree. Their questions are in predictions.ts, and a test holds each claim against Chromium. */
export const LESSONS_ON_BROWSERS: readonly Sample[] = [
  lesson(
    'implied-elements',
    'Implied elements',
    'A browser never refuses a page. It reads one token at a time, and its insertion mode says what may come next. This page is valid, though it has only four start tags.',
    'Delete the line with the `title`. Is there still a `head`?',
    '<title>Tides</title>\n<table>\n  <tr><td>High</td></tr>\n</table>',
  ),
  lesson(
    'p-closed-by-block',
    'A p closed by a block',
    'A browser keeps a stack of open elements, and new content goes into the one on top. But a paragraph may hold only text and inline elements.',
    'Change both `div` tags to `span`, and count the paragraphs.',
    '<p>Pack\n  <div>a map</div>\n  and a flask\n</p>',
  ),
  lesson(
    'text-in-table',
    'Text in a table',
    'A table holds rows, and a row holds cells. Only a cell or a caption holds text, and “Sold out” is in neither.',
    'Put `<td>` before “Sold out”, and see what a browser adds for it.',
    '<table>\n  <tr><td>Tea</td></tr>\n  Sold out\n</table>',
  ),
  lesson(
    'misnested-formatting',
    'Misnested formatting',
    'Tags can overlap, but the elements of a tree cannot. Beside its stack, a browser keeps a list of active formatting elements, such as `b` and `i`.',
    'Change both `i` tags to `p`, and step to `</b>`: a block is moved, not split.',
    '<b>One\n  <i>two\n</b>\n  three</i>',
  ),
  lesson(
    'nested-form',
    'A nested form',
    'A browser remembers one open form, in its form element pointer. Here a second form starts inside the first.',
    'Open Forms, and see which of the three inputs the order sends.',
    '<form id="order">\n  <input id="tea" name="tea">\n  <form id="coupon">\n    <input id="code" name="code">\n  </form>\n  <input id="cups" name="cups">\n</form>',
  ),
  lesson(
    'svg-in-html',
    'SVG inside HTML',
    'Inside `svg` a browser follows the rules for foreign content, where `/>` closes an element. But `p` is an element that only HTML has.',
    'Wrap the `p` in `<foreignObject>` and `</foreignObject>`, and see where the `rect` goes.',
    '<svg>\n  <circle r="4"/>\n  <p>Sun</p>\n  <rect width="8"/>\n  Moon\n</svg>',
  ),
];
