import type { BlockStyle, DialectName } from '../../../core/index.ts';
import {
  defaultBlockStyles,
  EXTRACTOR_DEFAULTS,
  MAIL_DEFAULTS,
  MARKDOWN_DEFAULTS,
  optionProblem,
  RENDERER_DEFAULTS,
} from '../../../core/tables.ts';
import type { TextRequest } from '../../protocol/text.ts';
import type { TextView } from '../../workspace/schema.ts';

/* From the controls of the Text tab, as typed, to the library's options. */

export const LINE_ENDS: Readonly<Record<string, string | null>> = { CRLF: '\r\n', LF: '\n', 'As in the source': null };

/** The options of layout mean nothing to Markdown. */
const FOR_MARKDOWN = /^(?:newLine|baseURL|include(?!First)|convert|readStyleSheets|tablesByContent|mark|map|drop)/;

export const blockField = (name: string, property: keyof BlockStyle): string => `blockStyles.${name}.${property}`;

/** The preset is on to begin with, except in the jericho dialect, which is chosen to see what Jericho writes. */
export function usesPreset({ mode, fields }: TextView, dialect: DialectName): boolean {
  return mode !== 'extracted' && Boolean(fields.preset ?? dialect === 'html5');
}

export function defaultsFor(view: TextView, dialect: DialectName): Readonly<Record<string, unknown>> {
  if (view.mode === 'extracted') return { ...EXTRACTOR_DEFAULTS };
  const defaults = usesPreset(view, dialect) ? MAIL_DEFAULTS : RENDERER_DEFAULTS;
  if (view.mode === 'rendered') return { ...defaults };
  return Object.fromEntries(
    Object.entries({ ...defaults, ...MARKDOWN_DEFAULTS }).filter(([name]) => FOR_MARKDOWN.test(name)),
  );
}

/** A default as its control shows it. */
export function asTyped(value: unknown): string {
  return Array.isArray(value) ? value.join(' ') : String(value).replaceAll('\t', '\\t');
}

function valueOf(name: string, typed: string | boolean, usual: unknown): unknown {
  if (typeof typed === 'boolean') return typed;
  if (name === 'baseURL') return typed.trim() || null;
  if (name === 'newLine') return LINE_ENDS[typed];
  if (Array.isArray(usual)) return typed.split(/\s+/).filter(Boolean);
  if (typeof usual === 'number') return /^\s*-?\d+\s*$/.test(typed) ? Number(typed) : NaN;
  return typed.replaceAll('\\t', '\t');
}

export interface ReadFields {
  /** A field with a problem is left out, so its default holds. */
  readonly options: TextRequest['options'];
  readonly problems: Readonly<Record<string, string>>;
}

export function readFields(view: TextView, dialect: DialectName): ReadFields {
  const { mode, fields } = view;
  const defaults = defaultsFor(view, dialect);
  const blocks = mode === 'rendered' ? defaultBlockStyles(dialect) : {};
  const options: Record<string, unknown> = usesPreset(view, dialect) ? { preset: 'mail' } : {};
  if (mode === 'markdown') options.format = 'markdown';
  const blockStyles: Record<string, object> = {};
  const problems: Record<string, string> = {};
  for (const [field, typed] of Object.entries(fields)) {
    const [, block, name = field] = /^blockStyles\.(\w+)\.(\w+)$/.exec(field) ?? [];
    const usual: object = !block ? defaults : Object.hasOwn(blocks, block) ? blocks[block] : {};
    if (name === 'preset' || name === 'format' || !Object.hasOwn(usual, name)) continue;
    const value = valueOf(name, typed, Reflect.get(usual, name));
    const problem = optionProblem(name, value);
    if (problem)
      problems[field] =
        name === 'baseURL' ? 'This must be a whole address, such as https://example.org/.' : `This ${problem}.`;
    else if (block) blockStyles[block] = { ...blockStyles[block], [name]: value };
    else options[name] = value;
  }
  if (Object.keys(blockStyles).length > 0) options.blockStyles = blockStyles;
  return { options, problems };
}
