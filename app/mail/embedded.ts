import { addressOfPath, assetTypeOf, type Embedded } from '../protocol/assets.ts';
import { withoutMark } from './decode-file.ts';
import { baseOf, header, isForward, locationOf, MAX_FORWARDS, parse, readViews, type Part } from './parts.ts';

const IMAGE_FONT_OR_SHEET = /^(?:(?:image|font)\/[\w.+-]+|text\/css)$/;

/** Mail programs often send an image as plain bytes, with only its name to tell. */
function typeOf({ contentType: { parsed } }: Part, location: string | undefined): string {
  if (IMAGE_FONT_OR_SHEET.test(parsed.value)) return parsed.value;
  return (
    assetTypeOf(parsed.params.name ?? location?.split(/[?#]/)[0].split('/').at(-1) ?? '') ?? 'application/octet-stream'
  );
}

/** The parts that have a Content-ID or a Content-Location (RFC 2557), also those of forwarded mails. */
export async function embeddedIn(mail: Uint8Array): Promise<Embedded> {
  const bytes = withoutMark(mail);
  const base = baseOf(await readViews(bytes));
  const parts = new Map<string, Blob>();
  const due = [await parse(bytes)];
  for (let at = 0, forwards = 0; at < due.length; at++) {
    const part = due[at];
    for (const child of part.childNodes) due.push(child);
    if (!part.content) continue;
    if (isForward(part) && forwards++ < MAX_FORWARDS) due.push(await parse(new Uint8Array(part.content)));
    const [id, location] = [header(part, 'content-id')?.trim().replace(/^<|>$/g, ''), locationOf(part)];
    for (const name of [id && `cid:${id}`, id && `cid:${encodeURIComponent(id)}`, location]) {
      const address =
        name && URL.canParse(name, base ?? addressOfPath('')) && new URL(name, base ?? addressOfPath('')).href;
      if (address && !parts.has(address))
        parts.set(address, new Blob([part.content], { type: typeOf(part, location) }));
    }
  }
  return { base, parts };
}
