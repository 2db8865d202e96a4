import { useLayoutEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import type { BrowserStep, StepNode } from '../../../core/tables.ts';
import { indenter } from '../../widgets/use-rows.ts';
import { clip, plural } from '../../wording.ts';
import { NodeLink } from './BrowserStepCard.tsx';

function spelling({ name, label }: StepNode): string {
  if (name === '#text') return label === '' ? 'white space' : `"${label}"`;
  if (name === '#processing-instruction') return `<?${label}?>`;
  if (name === '#comment') return `<!-- ${label} -->`;
  return name === '#doctype' ? `<!doctype ${label}>` : clip(name + label, 60);
}

export function TreeSoFar({ step: { tree, documentMode, mode } }: { step: BrowserStep }): ReactElement {
  const { rows, first, total } = tree;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const box = list.current!;
    const row = ([...box.querySelectorAll('[data-change]')].at(-1) ?? box.lastElementChild) as HTMLElement | null;
    // Only the list scrolls, so that the sentence above it stays in view.
    if (row) box.scrollTop = row.offsetTop - (box.clientHeight - row.offsetHeight) * 0.7;
  }, [tree]);
  const indent = indenter(rows.map(({ depth }) => depth));
  const later = total - first - rows.length;
  return (
    <section className="tree-so-far" style={{ '--rows': rows.length } as CSSProperties}>
      <h3>The tree so far {mode !== 'initial' && <span className="hint">{documentMode} mode</span>}</h3>
      <ol ref={list} aria-label="The tree so far" tabIndex={0}>
        {first > 0 && <li className="hint">{plural(first, 'earlier node')}</li>}
        {rows.map((node, at) => (
          <li
            key={at}
            className={node.name.startsWith('#') ? 'is-leaf' : node.isOpen ? 'is-open' : undefined}
            style={indent(node.depth)}
            aria-level={node.depth + 1}
            data-change={node.change ?? undefined}
          >
            <NodeLink node={node}>{spelling(node)}</NodeLink>
            {node.namespace && <span className="hint">{node.namespace === 'svg' ? 'SVG' : 'MathML'}</span>}
            {node.change && <span className="badge">{node.change}</span>}
          </li>
        ))}
        {later > 0 && <li className="hint">{plural(later, 'later node')}</li>}
      </ol>
    </section>
  );
}
