import * as v from 'valibot';

/* What the page tells the workers about a document. It is also saved and shared, so released data must keep fitting. */

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const range = { begin: count, end: count };
/** A range that moves with typing. Once its text is deleted it is lost, and stays so unless that is undone. */
const anchor = { ...range, isLost: v.boolean() };

export const rangeSchema = v.object(range);

const anchorSchema = v.object(anchor);
export type Anchor = v.InferOutput<typeof anchorSchema>;

export const searchSchema = v.object({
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

export const viewSchema = v.picklist(['meant', 'written', 'browser']);
/** Which of the three readings the tree shows. */
export type View = v.InferOutput<typeof viewSchema>;

const taglessSchema = v.object({ name: v.string(), nth: count });
/** An element without a start tag of its own: the nth, from 0, of those with its name that begin at one place. */
export type Tagless = v.InferOutput<typeof taglessSchema>;

/** The tree in which an edit was made. One without it takes elements as written, and touches no tag but theirs. */
const view = v.optional(viewSchema);

const targetSchema = v.variant('kind', [
  v.object({ kind: v.literal('range'), ...anchor }),
  // An element or control is anchored by its start tag, and a field by the start tag of its first control.
  v.object({ kind: v.literal('element'), ...anchor, view, tagless: v.optional(taglessSchema) }),
  v.object({ kind: v.literal('field'), ...anchor, name: v.string() }),
  v.object({ kind: v.literal('control'), ...anchor }),
  v.object({ kind: v.literal('search'), search: searchSchema, view }),
  v.object({ kind: v.literal('document') }),
]);
export type Target = v.InferOutput<typeof targetSchema>;

/** Four spaces come before two, so that the first which fits a line is the widest. */
export const INDENTS = ['\t', '    ', '  '] as const;

const formatSchema = v.object({
  type: v.literal('format'),
  indentString: v.picklist(INDENTS),
  tidyTags: v.boolean(),
  collapseWhiteSpace: v.boolean(),
  indentAllElements: v.boolean(),
});
export type FormatAction = v.InferOutput<typeof formatSchema>;

const actionSchema = v.variant('type', [
  v.object({ type: v.picklist(['replace', 'insert-before', 'insert-after']), text: v.string(), isHtml: v.boolean() }),
  v.object({ type: v.picklist(['remove', 'blank', 'unwrap']) }),
  v.object({ type: v.picklist(['rename', 'remove-attribute']), name: v.string() }),
  v.object({ type: v.literal('set-attribute'), name: v.string(), value: v.string() }),
  v.object({
    type: v.literal('fill'),
    /** For a checkbox or radio button, any value means that it is checked. */
    values: v.nullable(v.array(v.string())),
    /** For each value of a select: how many options with the same value come before the one that is meant. */
    repeats: v.optional(v.array(count)),
    style: v.picklist(['normal', 'remove', 'display-value']),
  }),
  formatSchema,
  v.object({ type: v.literal('compact') }),
]);
export type Action = v.InferOutput<typeof actionSchema>;
export type FillAction = Extract<Action, { type: 'fill' }>;
/** An action on the white space of the whole document. It follows all other edits. */
export type LayoutAction = Extract<Action, { type: 'format' | 'compact' }>;

export const isLayout = (action: Action): action is LayoutAction =>
  action.type === 'format' || action.type === 'compact';

export const editSchema = v.object({ id: count, isOn: v.boolean(), target: targetSchema, action: actionSchema });
export type Edit = v.InferOutput<typeof editSchema>;

export const TAG_TYPE_SETS = ['server', 'php', 'mason', 'microsoft'] as const;

export const parserOptionsSchema = v.object({
  dialect: v.picklist(['html5', 'jericho']),
  tagTypes: v.array(v.picklist(TAG_TYPE_SETS)),
  /** `auto` or a language's name. Released work has none, and is read as it was. */
  language: v.optional(v.string()),
});
/** How the text is read. */
export type ParserOptions = v.InferOutput<typeof parserOptionsSchema>;
/** With the document's name, which may tell its language. */
export type NamedParserOptions = ParserOptions & { readonly name?: string };

export const originSchema = v.object({
  /** The file as it was opened: the whole mail, if it is one. */
  bytes: v.instance(Uint8Array<ArrayBuffer>),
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

/** What ties an edit to the text. A rule for the whole document has nothing. */
export function anchorOf({ target }: Edit): Anchor | null {
  return target.kind === 'search' ? target.search.within : target.kind === 'document' ? null : target;
}
