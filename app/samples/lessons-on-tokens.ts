import type { Sample } from './sample.ts';

const lesson = (id: string, title: string, explanation: string, exercise: string, html: string): Sample => ({
  id,
  title,
  explanation,
  exercise,
  html,
  tab: 'Steps',
  view: 'browser',
  parser: 'browser',
  stepsByCharacter: true,
});

/** How a browser's tokenizer cuts text into tokens, one character at a time. */
export const LESSONS_ON_TOKENS: readonly Sample[] = [
  lesson(
    'states-of-quotes',
    'Quotes, character by character',
    'Before a tree is built, a tokenizer cuts the text into tags. It reads one character at a time, and its state says what that character means. In a quoted value only the same quote counts. Here one is missing, so the first tag runs on to the next quote, and “Home” is lost in its `href`.',
    'Step to the first `>`, and see that it ends nothing. Then add the missing `"` after the slash, and both links are there.',
    '<a href="/>Home</a>\n<a href="/shop">Shop</a>\n',
  ),
  lesson(
    'states-of-references',
    'References, character by character',
    'After an `&` the tokenizer looks for the longest name that it knows, or for a number after `#`. A few old names need no semicolon, so `&notes` reads as “¬es”. Where no name fits, as in `Q&A`, the characters stay as they are.',
    'Step through the three ampersands, and watch what is handed on as text. Then write `&amp;notes`.',
    '<p>&#65; Q&A &notes</p>\n',
  ),
  lesson(
    'states-of-comments',
    'Comments, character by character',
    'In the comment state no tag counts, and nor does another `<!--`: comments do not nest. The first `-->` ends the comment, so the words after it are on the page.',
    'Step to the first `-->`, and watch the state come back to data. Then delete the inner `<!-- old -->`, and the paragraph is gone.',
    '<!-- <!-- old --> <p>Sale</p> -->\n',
  ),
  lesson(
    'end-of-a-script',
    'The end of a script',
    'In the script data state the tokenizer knows nothing of strings. At each `</` it holds the letters back, and checks whether they spell `script`. So `</b>` is text, but the `</script>` in the second string ends the script.',
    'Step through `</b>` and the first `</script>`. Then write that one as `<\\/script>`, and nothing spills out.',
    `<script>a = '</b>'; b = '</script>';</script>\n`,
  ),
];
