import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('reorders end tags that stand together', () => {
  expect(underline('<b><i>a</b></i>')).toMatchInlineSnapshot(`
    "
    <b><i>a</b></i>
           ^^^^ overlapping-elements
    This </b> comes while <i> is still open, so the elements overlap. A browser has to split them or end one early.
    <b><i>a</b></i>
       --- The <i> starts here.
    <b><i>a</b></i>
               ---- Its end tag is here.
    Put the end tags in order: <b><i>a</i></b>
    "
  `);
});

test('splits formatting that runs on', () => {
  expect(underline('<b>one <i>two</b> three</i>')).toMatchInlineSnapshot(`
    "
    <b>one <i>two</b> three</i>
                 ^^^^ overlapping-elements
    This </b> comes while <i> is still open, so the elements overlap. A browser has to split them or end one early.
    <b>one <i>two</b> three</i>
           --- The <i> starts here.
    <b>one <i>two</b> three</i>
                           ---- Its end tag is here.
    Close <i> first and open it again: <b>one <i>two</i></b><i> three</i>
    "
  `);
});
