import type { ReactNode } from 'react';
import type { AssetKind, NamedAsset } from '../../../core/tables.ts';
import type { Lack } from '../../actions/assets.ts';
import { shownAddress } from '../../protocol/assets.ts';
import { clip, plural } from '../../wording.ts';
import type { ShownDrawing } from './use-drawing.ts';

const MAX_LISTED = 50;
const KINDS: readonly AssetKind[] = ['style sheet', 'image', 'font', 'embed'];

/** Each follows a count such as "2 style sheets". A slash parts the words for one from those for several. */
const SENTENCES: Readonly<Record<Lack, string>> = {
  'other-site': 'on [another site/other sites] [was/were] not loaded.',
  'no-folder': '[was/were] not loaded. Open the page’s folder to see [it/them].',
  'not-embedded': '[is/are] not embedded in this file.',
  'not-found': '[was/were] not found in the folder.',
  above: '[lies/lie] above the opened folder, and [was/were] not loaded.',
  refused:
    '[was/were] not handed out by the command, which needs its key and gives a single file only what it names as saved.',
  computed: '[was/were] not loaded, as the template’s code writes [its address/their addresses].',
  'other-kind': '[was/were] not loaded, as [it is/they are] hidden or of another kind of file.',
  'too-large': '[was/were] not loaded, as that would take too much memory.',
  embed: 'such as [a frame or video/frames and videos] [was/were] not loaded.',
};

function sentenceFor(lack: Lack, assets: readonly NamedAsset[]): string {
  const counts = KINDS.flatMap((kind) => {
    const count = assets.filter((asset) => asset.kind === kind).length;
    return count === 0 ? [] : plural(count, kind === 'embed' ? 'embedded file' : kind);
  });
  const rest = SENTENCES[lack].replace(/\[(.*?)\/(.*?)\]/g, assets.length === 1 ? '$1' : '$2');
  return `${new Intl.ListFormat('en-GB').format(counts)} ${rest}`;
}

/** Says what the frames lack, and on request which files those are. */
export function MissingAssets({ drawing: { named, assets, asIs } }: { drawing: ShownDrawing }): ReactNode {
  const missing = named.filter((asset) => assets.lackOf(asset));
  const sentences = (Object.keys(SENTENCES) as Lack[]).flatMap((lack) => {
    const lacking = missing.filter((asset) => assets.lackOf(asset) === lack);
    return lacking.length === 0 ? [] : sentenceFor(lack, lacking);
  });
  return (
    <>
      {asIs.isCut && <p className="page-note">The page is so long that only its first part is drawn.</p>}
      {missing.length > 0 && (
        <details className="page-note">
          <summary>{sentences.join(' ')}</summary>
          <ul tabIndex={0} aria-label="Files that were not loaded">
            {missing.slice(0, MAX_LISTED).map(({ address }) => (
              <li key={address}>
                <code>{clip(shownAddress(address), 160)}</code>
              </li>
            ))}
            {missing.length > MAX_LISTED && <li>and {missing.length - MAX_LISTED} more</li>}
          </ul>
        </details>
      )}
    </>
  );
}
