import { Text } from '@codemirror/state';
import { useMemo, useState, type ReactElement } from 'react';
import { goTo } from '../../actions/places.ts';
import type { FileRange, PageOutline } from '../../protocol/project.ts';
import { PagedList } from '../../widgets/PagedList.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { FIRST_WINDOW, indenter } from '../../widgets/use-rows.ts';
import { pathInFolder } from '../../workspace/disk.ts';
import { attempt } from '../../workspace/notices.ts';
import { usePreferences } from '../../workspace/preferences.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { labelOf, spokenName } from './nodes.ts';
import { NodeText } from './TreeRow.tsx';

function Rows({ tree, page }: { tree: PageOutline; page: string }): ReactElement {
  const { outline, files, file, begin, end } = tree;
  const outlined = useMemo(
    () => ({ outline, doc: Text.of(tree.text.split('\n')), sincePrevious: null }),
    [outline, tree.text],
  );
  const openPath = useApp(pathInFolder);
  const selection = useApp((state) => state.selection);
  const [window, setWindow] = useState(FIRST_WINDOW);
  /** The keys can rest on a row of another file without opening that. */
  const [chosen, setChosen] = useState<{ node: number; selection: unknown } | null>(null);
  const isOwn = (node: number): boolean => files[file[node]] === openPath;
  const rangeOf = (node: number): FileRange => ({
    begin: begin[node],
    end: end[node],
    file: isOwn(node) ? undefined : files[file[node]],
  });
  const atCaret = begin.findLastIndex(
    (pos, node) => isOwn(node) && pos <= selection.begin && selection.begin < end[node],
  );
  const current = chosen?.selection === selection && chosen.node < outline.count ? chosen.node : atCaret;

  const open = (node: number): Promise<void> =>
    attempt(async () => {
      setApp({ wholePage: page });
      await goTo(rangeOf(node));
    });
  async function choose(node: number): Promise<void> {
    if (isOwn(node)) await open(node);
    setChosen({ node, selection: useApp.getState().selection });
  }
  const rows = Array.from({ length: Math.max(0, Math.min(window.end, outline.count) - window.begin) }, (_, at) => {
    const node = window.begin + at;
    return { node, depth: outline.depth[node], label: labelOf(outlined, node), from: rangeOf(node).file };
  });
  return (
    <PagedList
      label="Elements"
      page={{ total: outline.count, first: window.begin, rows }}
      onWindow={setWindow}
      current={current}
      onChoose={({ node }) => void choose(node)}
      rangeOf={({ node }) => (isOwn(node) ? rangeOf(node) : null)}
      keys={{ Enter: () => current >= 0 && open(current) }}
      treeItemOf={({ depth, label, from }) => ({
        level: depth + 1,
        name: spokenName(label, from ? [`from ${from}`] : []),
      })}
    >
      {({ node, depth, label, from }, inView) => (
        <span
          className={from ? 'page-row is-included' : 'page-row'}
          style={indenter(inView.map((row) => row.depth))(depth)}
          onDoubleClick={() => void open(node)}
        >
          <span className="indent" />
          <NodeText {...label} />
          {from && (
            <span className="link row-file" title={`Open ${from}`} onClick={() => void open(node)}>
              <bdi>{from.split('/').at(-1)}</bdi>
            </span>
          )}
        </span>
      )}
    </PagedList>
  );
}

/** The tree of a page with its includes and layouts. Each row from another file names it, and leads to it. */
export function PageTree({ page }: { page: string }): ReactElement {
  const view = useApp((state) => state.view);
  const showsAllNodes = usePreferences((preferences) => preferences.showsAllNodes);
  const query = useQuery('pageOutline', [page, view, showsAllNodes]);
  if (!query.value) return <Waiting query={query} />;
  return query.value.outline.count === 0 ? <Empty title="No elements" /> : <Rows tree={query.value} page={page} />;
}
