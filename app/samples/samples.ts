import type { Edit } from '../protocol/schema.ts';
import { newWork, type Work } from '../workspace/schema.ts';
import { LESSONS_ON_BROWSERS } from './lessons-on-browsers.ts';
import { LESSONS_ON_READING } from './lessons-on-reading.ts';
import { LESSONS_ON_TOKENS } from './lessons-on-tokens.ts';
import { LESSONS_ON_USING } from './lessons-on-using.ts';
import type { Sample } from './sample.ts';
import { WELCOME } from './welcome.ts';
import { PROJECT_SAMPLE } from './project.ts';

export const LESSONS: readonly Sample[] = [
  ...LESSONS_ON_READING,
  ...LESSONS_ON_BROWSERS,
  ...LESSONS_ON_TOKENS,
  ...LESSONS_ON_USING,
];

const mail = (id: string, title: string, explanation: string): Sample => ({
  id,
  title,
  explanation,
  exercise: 'Click a word in the text to find its source, or change the line length.',
  tab: 'Text',
});

export const SAMPLE_GROUPS: Readonly<Record<string, readonly Sample[]>> = {
  Page: [WELCOME],
  Lessons: LESSONS,
  Projects: [PROJECT_SAMPLE],
  Mails: [
    mail('mail-newsletter', 'A newsletter', 'It is laid out in nested tables, and has a hidden preheader.'),
    mail('mail-receipt', 'A receipt', 'Its items are a table of data inside tables for layout.'),
    mail('mail-reply', 'An Outlook reply chain', 'It has Word’s markup, conditional comments and quoted mails.'),
  ],
};

export function sampleById(id: string): Sample | undefined {
  return Object.values(SAMPLE_GROUPS)
    .flat()
    .find((sample) => sample.id === id);
}

async function fetchSample(name: string): Promise<string> {
  const response = await fetch(`samples/${name}`).catch(() => null);
  if (!response?.ok) throw new Error(`The sample ${name} could not be loaded. Check your connection.`);
  return response.text();
}

export async function workOfSample({
  id,
  html,
  tab,
  parser = 'tagscope',
  view = tab === 'Steps' ? 'written' : 'meant',
  stepsByCharacter,
  reading,
  select = '',
  edits = [],
}: Sample): Promise<Work> {
  const text = html ?? (await fetchSample(`${id}.html`));
  const work = newWork(`${id}.html`, text);
  const selectionBegin = text.indexOf(select);
  return {
    ...work,
    tab,
    view,
    stepping: { parser, index: 0, ...(stepsByCharacter && { character: 0 }) },
    reading: { ...work.reading, ...reading },
    selection: { begin: selectionBegin, end: selectionBegin + select.length },
    edits: edits.map(([startTag, action], at): Edit => {
      const begin = text.indexOf(startTag);
      const end = text.indexOf('>', begin) + 1;
      return { id: at + 1, isOn: true, target: { kind: 'element', begin, end, isLost: false }, action };
    }),
  };
}
