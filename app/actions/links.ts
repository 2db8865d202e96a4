import { formatCount } from '../wording.ts';
import { copyText } from '../workspace/clipboard.ts';
import { findDocument } from '../workspace/left-documents.ts';
import { inform } from '../workspace/notices.ts';
import type { Work } from '../workspace/schema.ts';
import { MAX_UNPACKED_BYTES, packWork, unpackWork } from '../workspace/share-format.ts';
import { app, useApp, workOf } from '../workspace/store.ts';
import { documentOfEntry, setLink } from './address.ts';
import { openSample, openStored, openWork, reopen, wayBack } from './documents.ts';

/** Browsers take far more, but mail and chat programs cut or refuse it. */
const MAX_LINK_LENGTH = 32_000;

export const isLink = (hash: string): boolean => /^#(?:share|sample)=/.test(hash);

async function openLink(hash: string): Promise<void> {
  const payload = hash.slice(hash.indexOf('=') + 1);
  try {
    if (hash.startsWith('#sample=')) await openSample(payload);
    else await openWork(await unpackWork(payload), null, hash, { returnTo: wayBack() });
  } catch (error) {
    setLink('');
    throw error;
  }
}

/** Opens what the browser's history has moved to. `id` is the document that was open there, if any was. */
export async function followAddress(
  hash: string = location.hash,
  id: string | null = documentOfEntry(),
): Promise<void> {
  const { identity } = app();
  if (id === identity.id) return setLink(identity.sample ? hash : '');
  const earlier = id ? await findDocument(id).catch(() => null) : null;
  if (earlier && (!earlier.identity.sample || earlier.identity.isChanged)) await reopen(earlier);
  else if (isLink(hash)) await openLink(hash);
  else if (!hash && identity.returnTo) await openStored(identity.returnTo.id);
  else if (!hash && identity.sample) await openSample('welcome');
}

export async function share(change?: Partial<Work>): Promise<void> {
  const packed = app().doc.length > MAX_UNPACKED_BYTES ? null : await packWork({ ...workOf(app()), ...change });
  if (!packed || packed.length > MAX_LINK_LENGTH) {
    const size = packed ? `it would have ${formatCount(packed.length)} characters, and ` : '';
    throw new Error(
      `This document is too long for a link: ${size}the limit is ${formatCount(MAX_LINK_LENGTH)} characters. Send the file from Download source instead.`,
    );
  }
  setLink(`#share=${packed}`);
  const isCopied = await copyText(location.href).then(
    () => true,
    () => false,
  );
  const where = isCopied ? 'The link is copied, and is in the address bar.' : 'The link is in the address bar.';
  inform(`${where} It holds the whole document, and no server sees it.`);
}

/** The address must not go on naming a document that is no longer the one shown. */
export function dropOutdatedLinks(): void {
  useApp.subscribe((state, previous) => {
    if (!location.hash || state.documentNumber !== previous.documentNumber) return;
    const isChanged = state.doc !== previous.doc || state.edits !== previous.edits;
    if (location.hash.startsWith('#share=') ? isChanged : isChanged && !state.identity.sample) setLink('');
  });
}
