import { useMemo, useState, type ReactElement } from 'react';
import type { TextRequest } from '../../protocol/text.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { Check } from '../../widgets/fields.tsx';
import { plural } from '../../wording.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { PlainText, type Changes } from './PlainText.tsx';

interface OwnTextProps {
  readonly ownText: string;
  readonly request: TextRequest;
  readonly isShown: boolean;
  readonly onShow: (isShown: boolean) => void;
  readonly ruler: number;
  readonly showsSpaces: boolean;
  /** Draws our text, with the words marked that only it has. */
  readonly children: (changes?: Changes) => ReactElement;
}

/** Says whether a mail's own text part has the words of its HTML, and on request sets the two against each other. */
export function OwnText({
  ownText,
  request,
  isShown,
  onShow,
  ruler,
  showsSpaces,
  children,
}: OwnTextProps): ReactElement {
  const [chosen, setChosen] = useState(0);
  const answer = useQuery('textDiff', [request, ownText]).value;
  const diff = answer?.diff;
  const count = diff?.changes.length ?? 0;
  const current = count === 0 ? 0 : ((chosen % count) + count) % count;
  const [ours, own] = useMemo(
    (): Changes[] => [
      { tagName: 'ins', ranges: diff?.changes.map((change) => change.ours) ?? [], current },
      { tagName: 'del', ranges: diff?.changes.map((change) => change.own) ?? [], current },
    ],
    [diff, current],
  );

  function verdict(): string {
    if (!diff) return answer ? 'It differs too much to compare.' : '';
    if (count === 0) return 'It has the same words.';
    const lacks = diff.onlyOurs > 0 && `lacks ${plural(diff.onlyOurs, 'word')} of the HTML`;
    const has = diff.onlyOwn > 0 && `has ${plural(diff.onlyOwn, 'word')} that the HTML does not show`;
    return `It ${lacks && has ? `${lacks}, and has ${plural(diff.onlyOwn, 'other')}` : lacks || has}.`;
  }

  return (
    <>
      <div className="bar">
        <Check checked={isShown} onChange={onShow}>
          Mail’s text part
        </Check>
        <span role="status" aria-label="Comparison" className={answer && (!diff || count > 0) ? 'is-stale' : 'hint'}>
          {verdict()}
        </span>
        <span className="spacer" />
        {isShown && count > 1 && (
          <>
            <span className="hint">
              {current + 1} of {count}
            </span>
            <IconButton icon="up" label="Previous difference" repeats run={() => setChosen(current - 1)} />
            <IconButton icon="down" label="Next difference" repeats run={() => setChosen(current + 1)} />
          </>
        )}
      </div>
      {isShown ? (
        <div className="columns is-stacked">
          <div>
            <h3>From the HTML</h3>
            {children(ours)}
          </div>
          <div>
            <h3>As the mail has it</h3>
            <PlainText
              label="The mail’s own part"
              text={ownText}
              ruler={ruler}
              wraps
              showsSpaces={showsSpaces}
              changes={own}
            />
          </div>
        </div>
      ) : (
        children()
      )}
    </>
  );
}
