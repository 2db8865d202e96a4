import type { Sample } from './sample.ts';

/** How a parser reads markup. lessons.test.ts holds each claim against the parser. */
export const LESSONS_ON_READING: readonly Sample[] = [
  {
    id: 'tags-and-elements',
    title: 'Tags and elements',
    explanation:
      'A parser first finds tags, and then pairs them into elements. This text has seven tags but four elements: `<br>` is an element all by itself, and each of the others is a start tag, an end tag and all between them.',
    exercise: 'Step through with the arrow keys, and watch the open elements pile up and come down again.',
    tab: 'Steps',
    html: '<article>\n  <h1>Tide table</h1>\n  <p>High at 6:12<br>Low at 12:40</p>\n</article>\n',
  },
  {
    id: 'optional-end-tags',
    title: 'Optional end tags',
    explanation:
      'Some end tags may be left out, because what follows shows where the element ends. An `li` cannot hold another, so each `<li>` ends the one before it, and `<ul>` ends the paragraph. None of this is a mistake.',
    exercise: 'Step to the second `<li>`. Then add `</p>` after the list, and see in Problems why it ends nothing.',
    tab: 'Steps',
    html: '<p>Pack these:\n<ul>\n  <li>Map\n  <li>Compass\n  <li>Flask\n</ul>\n',
  },
  {
    id: 'missing-div',
    title: 'The missing </div>',
    explanation:
      'An end tag pairs with the latest open element of its name. With one `</div>` gone, the later ones all pair one level too deep, and the tree as written leaves the outermost `div` without an end. The indentation shows that it is the one on row 3.',
    exercise: 'Set “View” to “As meant”, and watch the badge move to the row that Problems blames. Then apply the fix.',
    tab: 'Problems',
    view: 'written',
    html: `<div id="page">
  <div class="row">
    <div class="card">
      <h2>Monday</h2>
      <p>Rain until noon.</p>
    <div class="card">
      <h2>Tuesday</h2>
      <p>Bright and cold.</p>
    </div>
  </div>
</div>
`,
  },
  {
    id: 'overlap',
    title: 'Overlap',
    explanation:
      'Here `b` ends while `i` is still open, so neither lies inside the other. The view “As written” keeps the two so. A browser’s tree cannot hold an overlap, so it ends the `i` early and makes a second one.',
    exercise: 'Find the two `i` elements in the browser’s tree. Then move `</b>` after `</i>`, and only one is left.',
    tab: 'Browser',
    view: 'browser',
    select: '<i>',
    html: '<p>Plain, <b>bold, <i>both,</b> italic</i>, plain.</p>\n',
  },
  {
    id: 'self-closing',
    title: 'What /> does',
    explanation:
      'In HTML the slash of `/>` ends nothing. `<br/>` needs no end tag with or without it, and `<span/>` stays open, so it takes the first `</span>` for itself. Only inside `svg` and `math` does the slash end an element.',
    exercise:
      'Step to `<span/>` and to `<circle/>`. Then delete `<svg>`, and watch the circles lose their ends in the tree.',
    tab: 'Steps',
    view: 'written',
    html: '<p>One<br/>two</p>\n<p><span class="icon"/> Save</span></p>\n<svg><circle r="4"/><circle r="8"/></svg>\n',
  },
  {
    id: 'attribute-quoting',
    title: 'Attribute quoting',
    explanation:
      'A value may have double quotes, single quotes or none. Without quotes it ends at the first space: this `title` is only “Your”, and `name` has become an attribute of its own. Within quotes, even `>` is part of the value.',
    exercise: 'Open “Parts of the start tag”. Then put quotes around Your name, and count the attributes again.',
    tab: 'Steps',
    html: `<input type="text"\n  placeholder='Say "hello" > wave'\n  title=Your name\n  required>\n`,
  },
  {
    id: 'references',
    title: 'References, and &sect=3 in a URL',
    explanation:
      'A few old references work without their semicolon, so in text `&sect=3` reads as “§=3”. In an attribute value, HTML leaves it alone when `=` or a letter follows, so the link still works. `&amp;` is safe in both places.',
    exercise: 'Compare the two addresses in the text. Then write `&amp;sect=3` in the link’s words.',
    tab: 'Text',
    select: '&sect',
    html: '<p>Fish &amp; chips: &pound;9 &#x1F41F;</p>\n<p><a href="https://example.org/?law=7&sect=3">See ?law=7&sect=3</a></p>\n',
  },
  {
    id: 'script-and-comments',
    title: 'Scripts and comments',
    explanation:
      'Inside a comment or a script, `<` starts no tag, so there is no `b` or `i` element here. But the parser knows no JavaScript: the first `</script>` ends the script, even one inside a string.',
    exercise: 'Step to the `<` in the script. Then change `</i>` to `</script>`, and see the rest spill out as text.',
    tab: 'Steps',
    html: `<!-- <b>Not bold</b> -->\n<script>\n  if (low < high) show('<i>rising</i>');\n</script>\n<p>Done</p>\n`,
  },
  {
    id: 'server-tags',
    title: 'Server tags inside attributes',
    explanation:
      'A server replaces its own tags before a browser sees the page, so they may stand anywhere, even in a value, and their quotes do not end that value. Tagscope reads them as tags of their own: this link has two attributes.',
    exercise:
      'Switch off “php” under “Tag types” in the status bar, and see where `href` ends for a parser that does not know PHP.',
    tab: 'Steps',
    reading: { language: 'html' },
    select: 'href',
    html: '<a href="<?php echo url("home"); ?>" class="<%= style %>">Home</a>\n',
  },
];
