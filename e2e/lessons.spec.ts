import { LESSONS } from '../app/samples/samples.ts';
import { expect, Inspector, test } from './support/inspector.ts';

/** What a reader does with a lesson, and sees. */
class Reader extends Inspector {
  constructor(page, lesson) {
    super(page);
    this.text = lesson.html;
  }

  /** Types the change that an exercise asks for. */
  async change(from, to) {
    this.text = this.text.replace(from, to);
    await this.editor.press('ControlOrMeta+a');
    await this.paste(this.text);
  }

  /** Waits until the rows of the tree, joined by bars, fit. */
  async seesTree(pattern) {
    const rows = () => this.tree.getByRole('treeitem').evaluateAll((all) => all.map((row) => row.ariaLabel).join('|'));
    await expect.poll(rows).toMatch(pattern);
  }

  /** Goes to the step that reads the last character of some text. */
  async stepTo(text) {
    await this.goTo(this.text.indexOf(text) + text.length - 1);
    await this.button('Jump to the caret').click();
  }

  sees(words) {
    return expect(this.panel).toContainText(words);
  }

  seesState(state) {
    return expect(this.page.getByRole('status', { name: 'Tokenizer state' })).toHaveText(state);
  }
}

/** For each lesson: what its explanation says of the screen, and then what its exercise promises. */
const WALKS = {
  async 'tags-and-elements'(reader) {
    await reader.seesTree(/^article\|h1\|p\|br$/);
    await expect(reader.statusBar).toContainText('7 tags, 4 elements');
    await reader.stepTo('<h1>');
    await expect(reader.field('Open elements').getByRole('listitem')).toHaveCount(2);
  },
  async 'optional-end-tags'(reader) {
    await reader.stepTo('Map\n  <li>');
    await reader.sees('ends the one on row 3');
    await reader.tab('Problems');
    await reader.sees('No problems');
    await reader.change('</ul>', '</ul></p>');
    await reader.sees('<ul> cannot stand in the <p>');
  },
  async 'missing-div'(reader) {
    await reader.seesTree(/^div#page missing end\|div.row\|div.card\|/);
    await reader.field('View').selectOption('As meant');
    await reader.seesTree(/^div#page\|div.row\|div.card missing end\|/);
    await reader.sees('Row 3');
    await reader.button('Apply fix').click();
    await reader.sees('No problems');
  },
  async overlap(reader) {
    await reader.seesTree(/\|i cloned\|.*\|i cloned\|/);
    await reader.change('</b> italic</i>', ' italic</i></b>');
    await reader.seesTree(/\|b\|[^|]*\|i\|[^|]*\|#text , plain.$/);
  },
  async 'self-closing'(reader) {
    await reader.stepTo('<br/>');
    await reader.sees('with or without the slash');
    await reader.stepTo('"icon"/>');
    await reader.sees('/> does not end a span');
    await reader.stepTo('"4"/>');
    await reader.sees('here /> ends it');
    await reader.change('<svg>', '');
    await reader.seesTree(/circle missing end\|circle missing end$/);
  },
  async 'attribute-quoting'(reader) {
    await reader.panel.getByText('Parts of the start tag').click();
    const names = reader.panel.locator('.parts li', { hasText: 'attribute name' }).locator('code');
    await expect(names).toHaveText(['type', 'placeholder', 'title', 'name', 'required']);
    await reader.change('Your name', '"Your name"');
    await expect(names).toHaveCount(4);
  },
  async references(reader) {
    await reader.sees(/See \?law=7§=3.*law=7&sect=3/);
    await reader.change('&sect=3<', '&amp;sect=3<');
    await reader.sees('See ?law=7&sect=3');
  },
  async 'script-and-comments'(reader) {
    await reader.seesTree(/^script\|p$/);
    await reader.stepTo('low <');
    await reader.sees('This < is text: it is inside a script.');
    await reader.change('</i>', '</script>');
    await reader.stepTo("</script>')");
    await reader.sees('Text: no element is open');
  },
  async 'server-tags'(reader) {
    await expect(reader.details).toContainText('2 attributes');
    await reader.switchTagType('php');
    await expect(reader.details).toContainText('3 attributes');
  },
  async 'implied-elements'(reader) {
    await reader.seesTree(/html implied\|head implied\|title\|.*body implied\|table\|tbody implied/);
    await reader.change(/<title>.*\n/, '');
    await reader.seesTree(/head implied\|body implied/);
  },
  async 'p-closed-by-block'(reader) {
    await reader.seesTree(/\|p[^|]*\|#text Pack\|div\|.*\|p implied$/);
    await reader.change(/div/g, 'span');
    await reader.seesTree(/\|p\|#text Pack\|span\|#text a map\|#text and a flask$/);
  },
  async 'text-in-table'(reader) {
    await reader.seesTree(/#text Sold out moved\|table/);
    await reader.change('Sold', '<td>Sold');
    await reader.seesTree(/tr implied\|td\|#text Sold out$/);
  },
  async 'misnested-formatting'(reader) {
    await reader.seesTree(/i cloned\|#text two\|i cloned\|#text three$/);
    await reader.change(/i>/g, 'p>');
    await reader.stepTo('</b>');
    await reader.sees('moves <p> out');
  },
  async 'nested-form'(reader) {
    await reader.seesTree(/form#order[^|]*\|input#tea\|input#code\|input#cups$/);
    await reader.tab('Forms');
    await expect(reader.panel.getByText('tea=&code=', { exact: true })).toBeVisible();
  },
  async 'svg-in-html'(reader) {
    const levelOf = (name) => reader.tree.getByRole('treeitem', { name });
    await expect(levelOf('rect')).toHaveAttribute('aria-level', '3');
    await reader.change(/<p>.*/, '<foreignObject>$&</foreignObject>');
    await expect(levelOf('rect')).toHaveAttribute('aria-level', '4');
  },
  async 'states-of-quotes'(reader) {
    await reader.seesTree(/\|a\|#text Shop$/);
    await reader.stepTo('/>');
    await reader.seesState('attribute value (double-quoted)');
    await reader.change('/>', '/">');
    await reader.seesTree(/\|a\|#text Home\|a\|#text Shop$/);
  },
  async 'states-of-references'(reader) {
    await reader.seesTree(/#text A Q&A ¬es$/);
    for (const [place, text] of Object.entries({ '65;': '"A"', 'Q&A': '"&A"', '&not': '"¬"' })) {
      await reader.stepTo(place);
      await reader.sees(`${text} is handed on as text.`);
    }
    await reader.change('&notes', '&amp;notes');
    await reader.seesTree(/#text A Q&A &notes$/);
  },
  async 'states-of-comments'(reader) {
    await reader.seesTree(/p\|#text Sale/);
    await reader.stepTo('old --');
    await reader.seesState('comment end');
    await reader.button('Next step').click();
    await reader.seesState('data');
    await reader.change('<!-- old -->', '');
    await reader.seesTree(/body implied$/);
  },
  async 'end-of-a-script'(reader) {
    await reader.seesTree(/body implied\|#text ';$/);
    await reader.stepTo('</b>');
    await reader.sees('"</b>" is handed on as text.');
    await reader.stepTo('</script>');
    await reader.sees('</script> closes <script>');
    await reader.change('</script>', '<\\/script>');
    await reader.seesTree(/body implied$/);
  },
  async 'conditional-comments'(reader) {
    await reader.seesTree(/^table\|tr\|td\|div\|p$/);
    await reader.switchTagType('microsoft');
    await reader.seesTree(/^div\|p$/);
    await reader.sees('A comment');
  },
  async 'tables-in-browsers'(reader) {
    await reader.seesTree(/p moved\|.*\|table\|tbody implied/);
    await expect(reader.rows).toHaveText([/adds the missing <tbody>/, /moves it to before the table/]);
    await expect(reader.frame('As it is').locator('p + table')).toBeVisible();
  },
  async templates(reader) {
    await expect(reader.rows).toHaveText([/This <b> has no <\/b>/]);
    await reader.tree.getByRole('treeitem', { name: '{% else %}' }).click();
    await expect(reader.editor.locator('.mark-pair')).toContainText(['{%', 'else', 'endif']);
    await reader.field('View').selectOption('In a browser');
    await reader.seesTree(/li.new\|h2\|p#stock\|#text left$/);
  },
  async 'mail-to-text'(reader) {
    await reader.sees('<https://example.org/track>');
    await expect(reader.field('Plain text')).not.toContainText('seeds ship');
    await reader
      .field('Plain text')
      .getByText('Order 1042')
      .click({ position: { x: 12, y: 6 } });
    await expect(reader.position).toContainText('Row 2');
    await reader.button('Options').click();
    await reader.panel
      .getByLabel(/hidden/i)
      .first()
      .check();
    await expect(reader.field('Plain text')).toContainText('seeds ship');
  },
  async 'edits-keep-the-rest'(reader) {
    await reader.panel.getByRole('textbox', { name: /value/i }).fill('mark.png');
    await reader.node('font').click();
    await reader.button('Unwrap').click();
    await expect
      .poll(() => reader.output())
      .toBe(reader.text.replace('logo.gif', 'mark.png').replace(/<\/?FONT.*?>/g, ''));
  },
  async forms(reader) {
    await reader.sees('guest=Table+4&size=small&drink=Cocoa');
    await reader.panel.getByRole('radio', { name: 'large' }).click();
    await reader.button('Show the diff').click();
    await expect(reader.panel.locator('del')).toHaveText([/checked/]);
    await expect(reader.panel.locator('ins')).toHaveText([/checked/]);
  },
};

for (const lesson of LESSONS) {
  test(`the lesson “${lesson.title}” holds on its own screen`, async ({ page, address }) => {
    const reader = new Reader(page, lesson);
    await reader.visit(`${address}#sample=${lesson.id}`);
    await expect(page).toHaveTitle(new RegExp(`^${lesson.id}`));
    if (lesson.asksForPrediction) await reader.button('Skip the question').click();
    await WALKS[lesson.id](reader);
  });
}
