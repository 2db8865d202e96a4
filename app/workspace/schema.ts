import * as v from 'valibot';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import {
  anchorOf,
  editSchema,
  originSchema,
  rangeSchema,
  parserOptionsSchema,
  searchSchema,
  viewSchema,
} from '../protocol/schema.ts';

/*
 * Everything that is saved or shared, as a schema, because stored records and links are input like any other.
 * Released data must keep opening: add fields as optional with a default, or raise FORMAT_VERSION and migrate.
 */

export const FORMAT_VERSION = 1;

const optionValue = v.union([v.string(), v.boolean()]);

const textViewSchema = v.object({
  mode: v.picklist(['rendered', 'markdown', 'extracted']),
  scope: v.picklist(['document', 'element']),
  /** The controls that differ from their default, as typed, so that a bad value is kept while it is corrected. */
  fields: v.record(v.string(), optionValue),
});
export type TextView = v.InferOutput<typeof textViewSchema>;

export const TABS = ['Problems', 'Text', 'Edits', 'Find', 'Forms', 'Browser', 'Steps'] as const;
export type Tab = (typeof TABS)[number];

const steppingSchema = v.object({
  parser: v.picklist(['tagscope', 'browser']),
  index: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  /** While each character is a step: the position of the one that is shown. */
  character: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
});
export type Stepping = v.InferOutput<typeof steppingSchema>;
const FIRST_STEP: Stepping = { parser: 'tagscope', index: 0 };

export const MAX_TITLE_LENGTH = 120;
export const MAX_NOTE_LENGTH = 1000;

/** The title and note are a teacher's own, and are only ever shown as text. */
const presentationSchema = v.object({
  isOn: v.boolean(),
  title: v.pipe(v.string(), v.maxLength(MAX_TITLE_LENGTH)),
  note: v.pipe(v.string(), v.maxLength(MAX_NOTE_LENGTH)),
});
const NO_PRESENTATION = { isOn: false, title: '', note: '' };

/** What a share link holds. */
export const workSchema = v.object({
  name: v.string(),
  text: v.string(),
  reading: parserOptionsSchema,
  edits: v.array(editSchema),
  ignored: v.array(rangeSchema),
  selection: rangeSchema,
  tab: v.picklist(TABS),
  view: v.optional(viewSchema, 'meant'),
  textView: textViewSchema,
  search: searchSchema,
  stepping: v.optional(steppingSchema, FIRST_STEP),
  presentation: v.optional(presentationSchema, NO_PRESENTATION),
});
export type Work = v.InferOutput<typeof workSchema>;

export const diskPathSchema = v.object({ root: v.string(), path: v.string(), location: v.optional(v.string()) });
/** A file on disk, by the id of the file or folder that was opened and its path from there. `location` is for showing. */
export type DiskPath = v.InferOutput<typeof diskPathSchema>;

const identitySchema = v.object({
  id: v.string(),
  sample: v.nullable(v.string()),
  /** Whether it holds anything that opening the same file, sample or link again would not bring back. */
  isChanged: v.boolean(),
  /** Whether its text differs from that of its file. Released work has only `isChanged` to go by. */
  isUnsaved: v.optional(v.boolean()),
  /** The user's own document, if a sample or a link was opened over it. */
  returnTo: v.nullable(v.object({ id: v.string(), name: v.string() })),
  /** The tree that the reader of a lesson has chosen, or -1 if the question was skipped. */
  prediction: v.optional(v.number()),
  /** The file that it follows and is saved to. */
  file: v.optional(diskPathSchema),
});
export type Identity = v.InferOutput<typeof identitySchema>;

export const isUnsaved = (identity: Pick<Identity, 'isChanged' | 'isUnsaved'>): boolean =>
  identity.isUnsaved ?? identity.isChanged;

/** What is saved in the browser. */
export const workspaceSchema = v.object({
  work: workSchema,
  origin: v.nullable(originSchema),
  identity: identitySchema,
});
export type Workspace = v.InferOutput<typeof workspaceSchema>;

export function newWork(name: string, text: string): Work {
  return {
    name,
    text,
    reading: DEFAULT_OPTIONS,
    edits: [],
    ignored: [],
    selection: { begin: 0, end: 0 },
    tab: 'Problems',
    view: 'meant',
    textView: { mode: 'rendered', scope: 'document', fields: {} },
    search: { by: 'selector', text: '', attribute: '', matchCase: false, within: null },
    stepping: FIRST_STEP,
    presentation: NO_PRESENTATION,
  };
}

/** Whether every range lies in the text, which a schema cannot say. */
export function rangesFit({ text, selection, ignored, edits, search }: Work): boolean {
  const anchors = edits.map(anchorOf);
  return [selection, search.within, ...ignored, ...anchors].every(
    (item) => !item || (item.begin <= item.end && item.end <= text.length),
  );
}
