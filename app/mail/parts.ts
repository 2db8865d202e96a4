import PostalMime, { decodeWords } from 'postal-mime';
import { Source } from '../../core/index.ts';

/** What we use of postal-mime's tree. Its own result has decoded the parts, and we need their bytes. */
export interface Part {
  readonly childNodes: readonly Part[];
  readonly headers: readonly { readonly key: string; readonly value: string }[];
  readonly contentType: {
    readonly parsed: { readonly value: string; readonly params: Record<string, string | undefined> };
  };
  readonly contentDisposition: { readonly parsed: { readonly value: string } };
  readonly contentTransferEncoding: { readonly encoding?: string };
  readonly content: ArrayBuffer | null;
  decodeFlowedText(text: string, delSp: boolean): string;
}

/** One thing that a mail program shows. */
export type Shown =
  | { readonly kind: 'html' | 'plain'; readonly part: Part }
  /** The headers that introduce a forwarded mail. */
  | { readonly kind: 'headers'; readonly lines: readonly string[] };

/** What a program that shows HTML would show, and what one that shows only text would. */
export interface Views {
  readonly rich: readonly Shown[];
  readonly plain: readonly Shown[];
  /** Whether the sender wrote a text part in place of some HTML. */
  readonly hasAlternative: boolean;
  /** The text stands in for an HTML part that shows nothing. */
  readonly hadEmptyHtml?: boolean;
  /** The first HTML attachment. */
  readonly attached: Part | null;
}

/** Forwarded mails deeper than this are left out. postal-mime bounds the depth of parts within each. */
export const MAX_FORWARDS = 10;
/** A kind of text that a mail program does not know is plain text (RFC 2046, section 4.1.4). These it knows. */
const NOT_FOR_READING =
  /^text\/(?:calendar|css|javascript|(?:x-)?vcard|directory|rfc822-headers|x-amp-html|watch-html)$/;
const MAX_EMPTY_BYTES = 2000;
const SHOWN_HEADERS = ['From', 'Date', 'Subject', 'To', 'Cc'];
const NOTHING: Views = { rich: [], plain: [], hasAlternative: false, attached: null };

export const header = (part: Part, key: string): string | undefined =>
  part.headers.find((each) => each.key === key)?.value;
/** A long address is folded over several lines. */
export const locationOf = (part: Part): string | undefined => header(part, 'content-location')?.replace(/\s+/g, '');

export const isForward = ({ contentType }: Part): boolean =>
  /^message\/(?:rfc822|global)$/.test(contentType.parsed.value);

export const hasHtml = (views: Views): boolean => views.rich.some(({ kind }) => kind === 'html');

/** Old Mac programs end lines with CR alone. The end of the first header tells, as a body may be binary. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const end = bytes.findIndex((byte) => byte === 0x0d || byte === 0x0a);
  if (bytes[end] !== 0x0d || bytes.subarray(end, end + 3).includes(0x0a)) return bytes;
  return bytes.map((byte, at) => (byte === 0x0d && bytes[at + 1] !== 0x0a ? 0x0a : byte));
}

export async function parse(bytes: Uint8Array): Promise<Part> {
  const parser = new PostalMime({ forceRfc822Attachments: true });
  // Blank lines before the first header would end the headers.
  await parser.parse(
    withLineFeeds(
      bytes.subarray(
        Math.max(
          bytes.findIndex((byte) => byte > 0x20),
          0,
        ),
      ),
    ),
  );
  return (parser as unknown as { root: Part }).root;
}

function inSequence(all: readonly Views[]): Views {
  return {
    rich: all.flatMap(({ rich }) => rich),
    plain: all.flatMap(({ plain }) => plain),
    hadEmptyHtml: all.some((views) => views.hadEmptyHtml),
    hasAlternative: all.some(({ hasAlternative }) => hasAlternative),
    attached: all.find(({ attached }) => attached)?.attached ?? null,
  };
}

/** Some mailers send an HTML part with nothing in it, or only an empty frame of a page. */
function isEmpty(shown: Shown): boolean {
  if (shown.kind === 'headers' || shown.part.content!.byteLength > MAX_EMPTY_BYTES) return false;
  const source = new Source(new TextDecoder().decode(shown.part.content!), { dialect: 'html5' });
  return source.getRenderer({ format: 'markdown' }).toString() === '';
}

/** The last alternative is the sender's best (RFC 2046, section 5.1.4). */
function chooseAlternative(all: readonly Views[]): Views {
  const plain = all.find((views) => !hasHtml(views) && views.plain.length > 0);
  const rich = all.findLast((views) => hasHtml(views) && !(plain && views.rich.every(isEmpty)));
  if (plain && !rich && all.some(hasHtml)) return { ...plain, hadEmptyHtml: true };
  if (!rich || !plain) return rich ?? plain ?? inSequence(all);
  return { ...rich, plain: plain.plain, hasAlternative: true };
}

/** The root is the part that `start` names, or else the first (RFC 2387). The others are its images and frames. */
function chooseRoot(part: Part, all: readonly Views[]): Views {
  const bare = (id: string | undefined): string | undefined => id?.trim().replace(/^<|>$/g, '');
  const start = bare(part.contentType.parsed.params.start);
  const isStart = (child: Part): boolean =>
    !!start && [header(child, 'content-id'), header(child, 'content-location')].some((id) => bare(id) === start);
  const root = all[Math.max(part.childNodes.findIndex(isStart), 0)];
  return root && hasHtml(root) ? root : (all.find(hasHtml) ?? inSequence(all));
}

async function forwarded(bytes: Uint8Array, forwards: number): Promise<Views> {
  const root = await parse(bytes);
  const lines = SHOWN_HEADERS.flatMap((name) => {
    const value = header(root, name.toLowerCase());
    return value ? [`${name}: ${decodeWords(value)}`] : [];
  });
  const headers: Shown[] = [{ kind: 'headers', lines }];
  return inSequence([{ ...NOTHING, rich: headers, plain: headers }, await viewsOf(root, forwards)]);
}

async function viewsOf(part: Part, forwards: number): Promise<Views> {
  const type = part.contentType.parsed.value;
  if (type.startsWith('multipart/')) {
    const all: Views[] = [];
    for (const child of part.childNodes) all.push(await viewsOf(child, forwards));
    if (type === 'multipart/alternative') return chooseAlternative(all);
    return type === 'multipart/related' ? chooseRoot(part, all) : inSequence(all);
  }
  if (!part.content) return NOTHING;
  if (isForward(part)) {
    return forwards < MAX_FORWARDS ? forwarded(new Uint8Array(part.content), forwards + 1) : NOTHING;
  }
  const isHtml = type === 'text/html' || type === 'application/xhtml+xml';
  if (part.contentDisposition.parsed.value === 'attachment') return isHtml ? { ...NOTHING, attached: part } : NOTHING;
  if (isHtml) return { ...NOTHING, rich: [{ kind: 'html', part }] };
  const shown: Shown[] = type.startsWith('text/') && !NOT_FOR_READING.test(type) ? [{ kind: 'plain', part }] : [];
  return { ...NOTHING, rich: shown, plain: shown };
}

/** The address of an archive's page, against which its relative ones are resolved. */
export function baseOf({ rich }: Views): string | null {
  const page = rich.find((shown) => shown.kind === 'html');
  const location = page && 'part' in page ? locationOf(page.part) : undefined;
  return location !== undefined && URL.canParse('a', location) ? location : null;
}

export async function readViews(bytes: Uint8Array): Promise<Views> {
  return viewsOf(await parse(bytes), 0);
}
