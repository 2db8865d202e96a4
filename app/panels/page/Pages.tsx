import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Picture } from '../../protocol/drawing.ts';
import type { FileRange } from '../../protocol/project.ts';
import { selectedElement } from '../../workspace/selected-node.ts';
import { useApp } from '../../workspace/store.ts';
import { MissingAssets } from './MissingAssets.tsx';
import { PageFrame } from './PageFrame.tsx';
import { elementsAt, nodesOf } from './places.ts';
import { SharedScroll } from './scrolling.ts';
import type { ShownDrawing } from './use-drawing.ts';

interface PagesProps {
  readonly drawing: ShownDrawing;
  readonly page: string | null;
  readonly width: number | null;
  /** What the chosen problem puts in another parent. */
  readonly misplaced?: readonly FileRange[];
  /** While this is set, the frames scroll to that and not to the selection. They do so again when it changes. */
  readonly damageKey?: string | null;
}

/** The page as it is and, if it has repairs, as repaired. Both show the one selection. */
export function Pages({ drawing, page, width, misplaced, damageKey }: PagesProps): ReactElement {
  const { asIs, repaired } = drawing;
  const [scroll] = useState(() => new SharedScroll());
  const selectionNumber = useApp((state) => state.selectionNumber);
  const [begin, tagless] = useApp(
    useShallow((state) => {
      const element = selectedElement(state);
      return [
        element?.begin,
        element && element.startTag.begin === element.startTag.end ? element.name : undefined,
      ] as const;
    }),
  );
  const [inAsIs, inRepaired] = useMemo(() => {
    const selectedIn = (picture: Picture | null): number[] =>
      picture && begin !== undefined ? elementsAt(picture, drawing, begin, tagless) : [];
    return [selectedIn(drawing.asIs), selectedIn(drawing.repaired)];
  }, [drawing, begin, tagless]);
  const damaged = useMemo(() => nodesOf(asIs, misplaced ?? []), [asIs, misplaced]);

  const showsDamage = !!damageKey && damaged.length > 0;
  const key = showsDamage ? damageKey : `${selectionNumber} ${begin}`;
  const common = { drawing, page, width, scroll };
  return (
    <>
      <div className={`pages${width !== null && width < 500 ? ' is-slim' : ''}`}>
        <div>
          <PageFrame
            {...common}
            title="As it is"
            picture={asIs}
            selected={inAsIs}
            misplaced={damaged}
            revealed={{ key, nodes: showsDamage ? damaged : inAsIs }}
          />
          {repaired && (
            <PageFrame
              {...common}
              title="As repaired"
              picture={repaired}
              selected={inRepaired}
              revealed={{ key, nodes: showsDamage || inAsIs.length > 0 ? [] : inRepaired }}
            />
          )}
        </div>
      </div>
      <MissingAssets drawing={drawing} />
    </>
  );
}
