import { escapeText, type Decoding } from '../../core/inspect.ts';
import { decodePart } from './charsets.ts';
import { BETWEEN_PARTS } from './joined-parts.ts';
import { baseOf, hasHtml, readViews, type Part, type Shown } from './parts.ts';

/** A mail as one document. Its encoding is that of the first HTML part. */
export interface Mail extends Omit<Decoding, 'isLossy'> {
  readonly hasHtml: boolean;
  /** The text that the sender wrote in place of the HTML. */
  readonly ownText: string | null;
  /** The address of its page, if it is an archive. */
  readonly base: string | null;
}

export interface MailOptions {
  /** The user's choice for the HTML parts. */
  readonly encoding: string | null;
  /** Whether the whole mail has been turned into UTF-8, as pasting does, whatever its parts say. */
  readonly isUtf8: boolean;
}

function decode(part: Part, encoding: string | null, isUtf8: boolean): Decoding {
  const { value: type, params } = part.contentType.parsed;
  const bytes = new Uint8Array(part.content!);
  const isRaw = !/base64|quoted-printable/i.test(part.contentTransferEncoding.encoding ?? '');
  const charset = isUtf8 && isRaw && bytes.some((byte) => byte > 0x7f) ? 'utf-8' : params.charset;
  const decoding = decodePart(bytes, charset, encoding);
  if (type !== 'text/plain') return decoding;
  const text = decoding.text.replace(/\r\n?/g, '\n');
  const isFlowed = params.format?.toLowerCase() === 'flowed';
  return { ...decoding, text: isFlowed ? part.decodeFlowedText(text, params.delsp?.toLowerCase() === 'yes') : text };
}

/** Joins all that a mail program would show, in order. Gives `null` if that is nothing. */
export async function readMail(bytes: Uint8Array, { encoding, isUtf8 }: MailOptions): Promise<Mail | null> {
  const views = await readViews(bytes);
  const attached: Shown[] = !hasHtml(views) && views.attached ? [{ kind: 'html', part: views.attached }] : [];
  const decodings: Decoding[] = [];
  let first: Decoding | undefined;

  function asHtml(shown: Shown): string {
    if (shown.kind === 'headers') return `<hr>\n<p>${shown.lines.map((line) => escapeText(line)).join('<br>\n')}</p>`;
    const decoding = decode(shown.part, shown.kind === 'html' ? encoding : null, isUtf8);
    decodings.push(decoding);
    if (shown.kind === 'html') first ??= decoding;
    if (shown.kind === 'html' || decoding.text.trim() === '') return decoding.text;
    return `<div style="white-space: pre-wrap">${escapeText(decoding.text.trimEnd())}</div>`;
  }
  const asText = (shown: Shown): string =>
    shown.kind === 'headers' ? `${shown.lines.join('\n')}\n` : decode(shown.part, null, isUtf8).text;

  const pieces = (attached.length > 0 ? attached : views.rich).map(asHtml);
  if (decodings.length === 0) return null;
  const hasOwnText = views.hasAlternative || (attached.length > 0 && views.plain.length > 0);
  return {
    text: pieces.length === 1 ? pieces[0] : pieces.filter((piece) => piece.trim() !== '').join(BETWEEN_PARTS),
    encoding: (first ?? decodings[0]).encoding,
    hasByteOrderMark: first?.hasByteOrderMark ?? false,
    warnings: [...new Set(decodings.flatMap(({ warnings }) => warnings))],
    hasHtml: first !== undefined || views.hadEmptyHtml === true,
    base: baseOf(views),
    ownText: hasOwnText ? views.plain.map(asText).join('\n') : null,
  };
}
