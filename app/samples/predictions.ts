/** What a lesson asks before it shows its tree. It loads with the Steps tab. */
export interface Question {
  /** The trees show this element's content. */
  readonly root: 'document' | 'body';
  readonly trees: readonly string[];
  readonly answer: number;
  /** `backticks` mark code. */
  readonly reason: string;
}

/** One node between each two bars, indented by its depth. */
const tree = (nodes: string): string => nodes.replaceAll('|', '\n');

/** By the id of the lesson. */
export const PREDICTIONS: Readonly<Record<string, Question>> = {
  'implied-elements': {
    root: 'document',
    trees: [
      'title|  "Tides"|table|  tr|    td|      "High"',
      'html|  head|    title|      "Tides"|  body|    table|      tr|        td|          "High"',
      'html|  head|    title|      "Tides"|  body|    table|      tbody|        tr|          td|            "High"',
    ].map(tree),
    answer: 2,
    reason: 'Four start tags are implied: `html`, `head`, `body`, and the `tbody` that a row needs.',
  },
  'p-closed-by-block': {
    root: 'body',
    trees: [
      'p|  "Pack"|  div|    "a map"|  "and a flask"',
      'p|  "Pack"|div|  "a map"|"and a flask"|p',
      'p|  "Pack"|div|  "a map"|p|  "and a flask"',
    ].map(tree),
    answer: 1,
    reason: '`<div>` closes the paragraph. Then `</p>` finds none open, and makes an empty one.',
  },
  'text-in-table': {
    root: 'body',
    trees: [
      '"Sold out"|table|  tbody|    tr|      td|        "Tea"',
      'table|  tbody|    tr|      td|        "Tea"|    "Sold out"',
      'table|  tbody|    tr|      td|        "Tea"|"Sold out"',
    ].map(tree),
    answer: 0,
    reason: 'Foster parenting puts the text before the table, although it is written after the row.',
  },
  'misnested-formatting': {
    root: 'body',
    trees: [
      'b|  "One"|  i|    "two"|"three"',
      'b|  "One"|  i|    "two three"',
      'b|  "One"|  i|    "two"|i|  "three"',
    ].map(tree),
    answer: 2,
    reason: '`</b>` closes both, but the `i` stays in the list, so a copy is reconstructed for “three”.',
  },
  'nested-form': {
    root: 'body',
    trees: [
      'form#order|  input#tea|  form#coupon|    input#code|  input#cups',
      'form#order|  input#tea|  input#code|input#cups',
      'form#order|  input#tea|form#coupon|  input#code|input#cups',
    ].map(tree),
    answer: 1,
    reason: 'The second `<form>` is ignored, so the first `</form>` closes the order, and `cups` is in no form.',
  },
  'svg-in-html': {
    root: 'body',
    trees: [
      'svg|  circle|p|  "Sun"|rect|  "Moon"',
      'svg|  circle|  p|    "Sun"|  rect|  "Moon"',
      'svg|  circle|p|  "Sun"|rect|"Moon"',
    ].map(tree),
    answer: 0,
    reason: '`<p>` ends the `svg`. After that `rect` is an unknown HTML element, which `/>` does not close.',
  },
};
