import PostalMime from 'postal-mime';

/** What we use of postal-mime's tree of parts. */
interface Part {
  readonly childNodes: readonly Part[];
  readonly contentType: { readonly parsed: { readonly value: string; readonly params: Record<string, string> } };
  readonly contentDisposition: { readonly parsed: { readonly value: string } };
  readonly content: ArrayBuffer | null;
  getTextContent(): string;
}

export interface Mail {
  /** With the transfer encoding undone, and the charset not yet. */
  readonly html: Uint8Array;
  readonly charset: string | null;
  readonly text: string | null;
}

/**
 * Finds a mail's HTML part, or returns `null`. The library's own result joins all HTML parts and has decoded them,
 * so this reads its tree of parts: we need the bytes of one, to honour a meta tag and to decode them again.
 */
export async function readMail(bytes: Uint8Array): Promise<Mail | null> {
  const parser = new PostalMime();
  await parser.parse(bytes);
  const parts: Part[] = [];
  for (const pending = [(parser as unknown as { root: Part }).root]; pending.length > 0;) {
    const part = pending.pop()!;
    parts.push(part);
    pending.push(...part.childNodes.toReversed());
  }
  const ofType = (type: string): Part[] =>
    parts.filter((part) => part.contentType.parsed.value === type && part.content);
  const isInline = (part: Part): boolean => part.contentDisposition.parsed.value !== 'attachment';
  const html = ofType('text/html').find(isInline) ?? ofType('text/html')[0];
  if (!html) {
    const forwarded = ofType('message/rfc822')[0];
    return forwarded ? readMail(new Uint8Array(forwarded.content!)) : null;
  }
  return {
    html: new Uint8Array(html.content!),
    charset: html.contentType.parsed.params.charset ?? null,
    text: ofType('text/plain').find(isInline)?.getTextContent() ?? null,
  };
}
