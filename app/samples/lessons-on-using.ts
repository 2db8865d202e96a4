import type { Sample } from './sample.ts';

/** What browsers, mail programs and edits make of markup. lessons.test.ts holds each claim against the parser. */
export const LESSONS_ON_USING: readonly Sample[] = [
  {
    id: 'conditional-comments',
    title: 'Outlook’s conditional comments',
    explanation:
      'To a browser, `<!--[if mso]>` starts an ordinary comment, and the table in it does not exist. Outlook reads that markup. With “microsoft” switched on, so does Tagscope: the marks become tags, and the table is in the tree.',
    exercise:
      'Switch off “microsoft” under “Tag types” in the status bar, and watch the table vanish into two comments.',
    tab: 'Steps',
    reading: { tagTypes: ['microsoft'] },
    html: `<!--[if mso]><table width="600"><tr><td><![endif]-->
<div style="max-width: 600px">
  <p>Your parcel is on its way.</p>
</div>
<!--[if mso]></td></tr></table><![endif]-->
`,
  },
  {
    id: 'tables-in-browsers',
    title: 'What a browser does to a table',
    explanation:
      'A browser does not build the table that you wrote. It puts the rows in a `tbody` that is not in the source, and it moves what is in no cell, like this `p`, to just before the table.',
    exercise: 'Choose each difference, and see on the page that the note stands above the table.',
    tab: 'Browser',
    view: 'browser',
    html: `<!doctype html>
<html>
<head><title>Ferries</title></head>
<body>
<table>
  <tr><td>Out</td><td>9:15</td></tr>
  <p>No sailings on Sunday.</p>
  <tr><td>Back</td><td>17:40</td></tr>
</table>
</body>
</html>
`,
  },
  {
    id: 'templates',
    title: 'Templates',
    explanation:
      'Tagscope finds that this is Jinja, and reads its code as code, even inside a tag. Blocks are rows of the tree. Branches are alternatives, so both may use the id `stock`, and each is checked: the second never ends its `b`.',
    exercise:
      'Choose `{% else %}` in the tree to light up its partners. Then set “View” to “In a browser”: one branch is left.',
    tab: 'Problems',
    select: '<b>',
    html: `{# One card for each loaf. #}
<ul>
  {% for loaf in loaves %}
    <li{% if loaf.is_new %} class="new"{% endif %}>
      <h2>{{ loaf.name }}</h2>
      {% if loaf.left %}
        <p id="stock">{{ loaf.left }} left</p>
      {% else %}
        <p id="stock"><b>Sold out</p>
      {% endif %}
    </li>
  {% endfor %}
</ul>
`,
  },
  {
    id: 'mail-to-text',
    title: 'From mail to text',
    explanation:
      'A mail’s text part must say what the HTML shows. The hidden preheader is left out, the link’s address is written after its words, and the table of data keeps its columns.',
    exercise:
      'Click a word in the text to find its source. Then set the line length to 40, or switch on hidden content under Options.',
    tab: 'Text',
    html: `<div style="display: none">Thanks! Your seeds ship on Monday.</div>
<h1>Order 1042</h1>
<p>Thank you for your order. We pack on Mondays, and you can
<a href="https://example.org/track">follow the parcel</a> from then on.</p>
<table>
  <tr><th>Item</th><th>Packets</th><th>Price</th></tr>
  <tr><td>Runner beans</td><td>2</td><td>&pound;5.80</td></tr>
  <tr><td>Kale</td><td>1</td><td>&pound;2.40</td></tr>
</table>
`,
  },
  {
    id: 'edits-keep-the-rest',
    title: 'Edits that keep the rest',
    explanation:
      'Most tools rewrite a page to change it. An OutputDocument copies the source and changes only the ranges that you name. Here one value changes, within its own single quotes; the capitals, odd spaces and unclosed tags all stay.',
    exercise: 'Type another address in the edit. Then choose `font` in the tree, and unwrap it.',
    tab: 'Edits',
    edits: [['<IMG', { type: 'set-attribute', name: 'src', value: 'logo.svg' }]],
    html: `<CENTER>\n<IMG   SRC='logo.gif'  BORDER=0>\n<P><FONT color=red>Since 1998</FONT>\n<P>Open   daily\n</CENTER>\n`,
  },
  {
    id: 'forms',
    title: 'Forms',
    explanation:
      'Controls that share a name make one field. Not every control is sent: the box that is not ticked and the disabled voucher are missing from the data set.',
    exercise: 'Choose the large size, and then “Show the diff”: one `checked` moves, and nothing else.',
    tab: 'Forms',
    html: `<form action="/order">
  <input name="guest" value="Table 4">
  <input type="radio" name="size" value="small" checked>
  <input type="radio" name="size" value="large">
  <input type="checkbox" name="cream" value="yes">
  <select name="drink">
    <option>Tea
    <option selected>Cocoa
  </select>
  <input name="voucher" value="SPRING" disabled>
</form>
`,
  },
];
