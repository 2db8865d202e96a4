import fc from 'fast-check';

const oneOf = (list: string): fc.Arbitrary<string> => fc.constantFrom(...list.trim().split(/\s+/));

const name = oneOf(`a b i span div div p p ul ol li dl dd table tr td th br hr img pre h1 blockquote section html head
  body title script style textarea form input select option button template svg math o:p my-card DIV Td`);

const word = fc.constantFrom('tea', 'harbour', 'From', 'naïve', 'İZMİR', '日本語', '🎂', '5 < 6', 'R&D', '"', "'", '=');
const space = fc.constantFrom(' ', ' ', ' ', '  ', '\t', '\n', '\r\n', '\r');
const reference = oneOf('&amp; &lt; &nbsp; &eacute; &eacute &euro &#65; &#x41 &#150; &#x110000; &bogus; &# &');

const value = fc.oneof(
  word,
  reference,
  oneOf('x 2 a>b <b> https://example.com/a?b=1&c display:none margin:2em <%=x%>'),
);

const attribute = fc
  .tuple(
    fc.constantFrom(' ', ' ', ' ', '\n', ''),
    oneOf('id class href alt style name value type checked hidden colspan start TITLE data-x @click'),
    fc.constantFrom('="$"', '="$"', '="$"', "='$'", '=$', ' = "$"', '', '=', '="$'),
    value,
  )
  .map(([gap, key, form, text]) => gap + key + form.replace('$', () => text));

const startTag = fc
  .tuple(name, fc.array(attribute, { maxLength: 3 }), fc.constantFrom('>', '>', '>', '>', '>', ' >', '/>', ' />', ''))
  .map(([tag, attributes, closer]) => `<${tag}${attributes.join('')}${closer}`);

const endTag = fc
  .tuple(name, fc.constantFrom('>', '>', '>', '>', '>', ' >', ' x>', '/>', ''))
  .map(([tag, closer]) => `</${tag}${closer}`);

const closedElement = fc.tuple(name, word).map(([tag, text]) => `<${tag}>${text}</${tag}>`);

const otherMarkup = fc.constantFrom(
  ...`<!DOCTYPE html>|<!-- note -->|<!-- <b> -->|<![CDATA[ <i> ]]>|<?xml version="1.0"?>
<% code %>|<%-- <u> --%>|<?php echo 1 ?>|<!--[if IE]>|<![endif]-->|<![if !mso]>
<|>|</|</>|<!|<!--|<!-->|-->|--!>|<%|%>|<?|<![CDATA[|]]>|<!doctype [`.split(/[|\n]/),
);

const piece = fc.oneof(
  { weight: 6, arbitrary: startTag },
  { weight: 4, arbitrary: endTag },
  { weight: 2, arbitrary: closedElement },
  { weight: 3, arbitrary: word },
  { weight: 3, arbitrary: space },
  { weight: 1, arbitrary: reference },
  { weight: 2, arbitrary: otherMarkup },
);

/** Short documents, nearly all malformed: unclosed, overlapping and cut-off tags among text and references. */
export const markup: fc.Arbitrary<string> = fc
  .array(piece, { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

const soupName =
  oneOf(`a b i nobr p div span h1 li ul form button object table caption colgroup tbody tr td select option
  optgroup hr input textarea template svg math mi foreignObject ruby rtc rb rt html head body frameset title br img`);

/** Whole tags in any order, among words: what tries a tree builder rather than a tokenizer. */
export const tagSoup: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      { weight: 5, arbitrary: soupName.map((tag) => `<${tag}>`) },
      { weight: 3, arbitrary: soupName.map((tag) => `</${tag}>`) },
      {
        weight: 2,
        arbitrary: fc.constantFrom('x', ' ', 'y z', '<!--c-->', '<input type=hidden>', '<body>', '</body>', '<select>'),
      },
    ),
    { maxLength: 16, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

/** Parameters for `fc.assert`, so that every run tries the same documents. */
export const SEEDED = { seed: 2004, numRuns: 500 };
