import * as v from 'valibot';

/*
 * Everything that is saved or shared, as a schema, because stored records and links are input like any other.
 * Released data must keep opening: add fields as optional with a default, or raise FORMAT_VERSION and migrate.
 */

export const FORMAT_VERSION = 1;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const range = { begin: count, end: count };
/** A range that moves with typing. Once its text is deleted it is lost, and stays so unless that is undone. */
const anchor = { ...range, isLost: v.boolean() };

const anchorSchema = v.object(anchor);
export type Anchor = v.InferOutput<typeof anchorSchema>;

const searchSchema = v.object({
  by: v.picklist([
    'selector',
    'name',
    'type',
    'value',
    'pattern',
    'class',
    'links',
    'comments',
    'server-tags',
    'references',
  ]),
  text: v.string(),
  attribute: v.string(),
  matchCase: v.boolean(),
  within: v.nullable(anchorSchema),
});
export type Search = v.InferOutput<typeof searchSchema>;

const targetSchema = v.variant('kind', [
  v.object({ kind: v.literal('range'), ...anchor }),
  // An element is anchored by its start tag, and a field by the start tag of its first control.
  v.object({ kind: v.literal('element'), ...anchor }),
  v.object({ kind: v.literal('field'), ...anchor, name: v.string() }),
  v.object({ kind: v.literal('search'), search: searchSchema }),
]);
export type Target = v.InferOutput<typeof targetSchema>;

const actionSchema = v.variant('type', [
  v.object({ type: v.picklist(['replace', 'insert-before', 'insert-after']), text: v.string(), isHtml: v.boolean() }),
  v.object({ type: v.picklist(['remove', 'blank', 'unwrap']) }),
  v.object({ type: v.picklist(['rename', 'remove-attribute']), name: v.string() }),
  v.object({ type: v.literal('set-attribute'), name: v.string(), value: v.string() }),
  v.object({
    type: v.literal('fill'),
    values: v.nullable(v.array(v.string())),
    style: v.picklist(['normal', 'remove', 'display-value']),
  }),
]);
export type Action = v.InferOutput<typeof actionSchema>;
export type FillAction = Extract<Action, { type: 'fill' }>;

const editSchema = v.object({ id: count, isOn: v.boolean(), target: targetSchema, action: actionSchema });
export type Edit = v.InferOutput<typeof editSchema>;

export const TAG_TYPE_SETS = ['server', 'php', 'mason', 'microsoft'] as const;

const readingSchema = v.object({
  dialect: v.picklist(['html5', 'jericho']),
  tagTypes: v.array(v.picklist(TAG_TYPE_SETS)),
});
/** How the text is read. */
export type Reading = v.InferOutput<typeof readingSchema>;

const optionValue = v.union([v.string(), v.boolean()]);

const textViewSchema = v.object({
  mode: v.picklist(['rendered', 'extracted']),
  scope: v.picklist(['document', 'element']),
  /** The controls that differ from their default, as typed, so that a bad value is kept while it is corrected. */
  fields: v.record(v.string(), optionValue),
});
export type TextView = v.InferOutput<typeof textViewSchema>;

export const TABS = ['Problems', 'Text', 'Edits', 'Find', 'Forms', 'Browser', 'Steps'] as const;
export type Tab = (typeof TABS)[number];

/** What a share link holds. */
export const workSchema = v.object({
  name: v.string(),
  text: v.string(),
  reading: readingSchema,
  edits: v.array(editSchema),
  ignored: v.array(v.object(range)),
  selection: v.object(range),
  tab: v.picklist(TABS),
  textView: textViewSchema,
  search: searchSchema,
});
export type Work = v.InferOutput<typeof workSchema>;

const originSchema = v.object({
  /** The file as it was opened: the whole mail, if it is one. */
  bytes: v.instance(Blob),
  name: v.string(),
  isMail: v.boolean(),
  mailText: v.nullable(v.string()),
  transportEncoding: v.nullable(v.string()),
  encoding: v.object({ name: v.string(), from: v.string() }),
  hasByteOrderMark: v.boolean(),
  warnings: v.array(v.string()),
});
/** The bytes that a document came from, and how they were decoded. */
export type Origin = v.InferOutput<typeof originSchema>;

const identitySchema = v.object({
  id: v.string(),
  sample: v.nullable(v.string()),
  /** Whether it holds anything that opening the same file, sample or link again would not bring back. */
  isChanged: v.boolean(),
  /** While a sample is open: the user's own document. */
  returnTo: v.nullable(v.object({ id: v.string(), name: v.string() })),
});
export type Identity = v.InferOutput<typeof identitySchema>;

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
    reading: { dialect: 'html5', tagTypes: ['server', 'php'] },
    edits: [],
    ignored: [],
    selection: { begin: 0, end: 0 },
    tab: 'Problems',
    textView: { mode: 'rendered', scope: 'document', fields: {} },
    search: { by: 'selector', text: '', attribute: '', matchCase: false, within: null },
  };
}

/** What ties an edit to the text. A rule for the whole document has nothing. */
export function anchorOf({ target }: Edit): Anchor | null {
  return target.kind === 'search' ? target.search.within : target;
}

/** Whether every range lies in the text, which a schema cannot say. */
export function rangesFit({ text, selection, ignored, edits, search }: Work): boolean {
  const anchors = edits.map(anchorOf);
  return [selection, search.within, ...ignored, ...anchors].every(
    (item) => !item || (item.begin <= item.end && item.end <= text.length),
  );
}
