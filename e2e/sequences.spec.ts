import fc from 'fast-check';
import { expect } from './support/inspector.ts';
import { chooseFile, filesOf, show, test, unsavedOf } from './support/site.ts';

/*
 * Random sessions on a folder, against a model of what the user may rely on. Each word that is typed is new, so a
 * lost one shows. Set SEEDS=1,2,3 to try other sessions.
 */

const SEEDS = (process.env.SEEDS ?? '2004,2026,7').split(',').map(Number);
const STEP_COUNT = 50;
const ROWS = ['<p>one</p>', '<p>café</p>', '<p>three</p>', '<p>four</p>'];
const FILES = { 'a.html': `${ROWS.join('\r\n')}\r\n`, 'b.html': `${ROWS.join('\n')}\n` };

/** What the model knows of one file. */
class Known {
  encoding = 'utf-8';
  /** The words that the user has written and not taken back. */
  words = [];
  /** Its text when it was left, if that differed from the disk. */
  unsavedText = null;
  /** The word that another program wrote into it last. */
  newOnDisk = '';
  /** By the text that was merged. Undo brings both back. */
  basesBeforeMerge = new Map();

  constructor(site, name) {
    Object.assign(this, { site, name });
    /** The bytes that the editor's text goes on from. */
    this.base = site.read(name);
  }

  decode(bytes = this.site.read(this.name)) {
    return new TextDecoder(this.encoding).decode(Buffer.from(bytes, 'latin1')).replaceAll('\r', '');
  }
}

class Session {
  wordCount = 0;

  constructor(app, site) {
    Object.assign(this, { app, site, page: app.page });
    this.files = Object.keys(FILES).map((name) => new Known(site, name));
    [this.file] = this.files;
    this.conflict = this.page.getByRole('dialog', { name: 'has changed on both sides' });
  }

  /** The files are short, so the editor draws all their lines. */
  text() {
    return this.app.editor.evaluate((editor) => [...editor.children].map((line) => line.textContent).join('\n'));
  }

  async write(pick, enter) {
    const word = `w${++this.wordCount}w`;
    await this.app.goTo(`${1 + (pick % ROWS.length)}:${pick & 4 ? 1 : 999}`);
    await enter(word);
    await expect(this.app.editor).toContainText(word);
    this.file.words.push(word);
  }

  /** After Undo, or an answer that gives the user's text up, only the words that are left must stay. */
  async giveUpWords() {
    const text = await this.text();
    this.file.words = this.file.words.filter((word) => text.includes(word));
  }

  /** Waits until the screen is true to the disk, and then looks for the words. */
  async check() {
    const { file, page } = this;
    const faults = async () => {
      const [text, onDisk, base] = [await this.text(), file.decode(), file.decode(file.base)];
      const clashes = text !== onDisk && onDisk !== base;
      const wanted = new Map([
        [unsavedOf(page), text !== onDisk],
        [this.conflict, clashes],
        ...this.files.map((other) => [
          filesOf(page).filter({ hasText: other.name }).getByText('unsaved'),
          other === file ? text !== onDisk : other.unsavedText !== null && other.unsavedText !== other.decode(),
        ]),
      ]);
      const found = clashes && text === base ? ['the text has not followed the disk'] : [];
      for (const [part, isShown] of wanted)
        if ((await part.isVisible()) !== isShown) found.push(`${part} is not ${isShown}`);
      return text === (await this.text()) ? found : ['the text is still changing'];
    };
    await expect.poll(faults, { intervals: [20, 50] }).toEqual([]);
    if (await this.conflict.isVisible()) await expect(this.conflict).toContainText(file.newOnDisk);
    const text = await this.text();
    if (text === file.decode()) file.base = this.site.read(file.name);
    expect(file.words.filter((word) => !text.includes(word))).toEqual([]);
    await expect(this.app.field('Encoding')).toHaveValue(file.encoding);
  }
}

const STEPS = {
  type: (session, pick) => session.write(pick, (word) => session.page.keyboard.type(word)),
  paste: (session, pick) => session.write(pick, (word) => session.app.paste(pick & 8 ? `${word}\n` : word)),
  async undo(session) {
    const { app, file } = session;
    const before = await session.text();
    await app.editor.press('ControlOrMeta+z');
    file.encoding = await app.field('Encoding').inputValue();
    const text = await session.text();
    if (text !== before && file.basesBeforeMerge.has(text)) file.base = file.basesBeforeMerge.get(text);
    file.basesBeforeMerge.delete(text);
    await session.giveUpWords();
  },
  async switchFile(session) {
    const { file, files } = session;
    const text = await session.text();
    file.unsavedText = text === file.decode() ? null : text;
    session.file = files.find((other) => other !== file);
    if (session.file.unsavedText === null) session.file.base = session.site.read(session.file.name);
    await chooseFile(session.page, session.file.name);
  },
  async changeEncoding({ app, file }, pick) {
    file.encoding = ['utf-8', 'windows-1252', 'koi8-r'].filter((name) => name !== file.encoding)[pick % 2];
    await app.field('Encoding').selectOption(file.encoding);
    await expect(app.statusBar).toContainText(`${file.encoding} (your choice)`);
  },
  async reload({ page, file }) {
    await page.reload();
    await expect(page).toHaveTitle(`${file.name} · Tagscope`);
    await expect(page.getByText('2 files')).toBeVisible();
  },
  changeOnDisk(session, pick) {
    const { site, files } = session;
    const file = files[pick & 4 ? 0 : 1];
    const { name } = file;
    file.newOnDisk = `d${++session.wordCount}d`;
    const rows = site.read(name).split('<p>');
    rows[1 + (pick % ROWS.length)] = file.newOnDisk + rows[1 + (pick % ROWS.length)];
    site.write({ [name]: Buffer.from(rows.join('<p>'), 'latin1') });
  },
  /** Saves, or answers the question that stands in the way. */
  async settle(session, pick) {
    const { conflict, file, page } = session;
    const answers = (await conflict.getByRole('button').allTextContents()).filter((label) => label !== 'Cancel');
    const answer = answers[pick % answers.length];
    if (answer === 'Merge both') file.basesBeforeMerge.set(await session.text(), file.base);
    await (answer ? conflict.getByRole('button', { name: answer }).click() : page.keyboard.press('ControlOrMeta+s'));
    await expect(conflict).toBeHidden();
    if (!answer) await expect(page.getByText(`Saved ${file.name}.`)).toBeVisible();
    if (answer !== 'Merge both') await expect(unsavedOf(page)).toBeHidden();
    if (answer === 'Load from disk') await session.giveUpWords();
    file.base = session.site.read(file.name);
    await page
      .getByRole('button', { name: 'Dismiss' })
      .evaluateAll((buttons) => buttons.forEach((button) => button.click()));
  },
};

const step = fc.tuple(fc.constantFrom('type', 'type', 'undo', 'changeOnDisk', ...Object.keys(STEPS)), fc.nat(15));

for (const seed of SEEDS) {
  const tag = seed === SEEDS[0] ? [] : '@long';
  test(`typed text is never lost, and "unsaved" is always true: session ${seed}`, { tag }, async ({ page, site }) => {
    site.write(FILES);
    const session = new Session(await show(page, await site.start(''), 'a.html'), site);
    const steps = fc.sample(step, { seed, numRuns: STEP_COUNT, unbiased: true });
    for (const [at, [name, pick]] of steps.entries()) {
      await test.step(`${at}: ${name} ${pick}`, async () => {
        await STEPS[name](session, pick);
        await session.check();
      });
    }
  });
}
