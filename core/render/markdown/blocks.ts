import { SpanField, type SpannedText } from '../text-map.ts';
import { Container } from './containers.ts';

/** `text` is a paragraph that no `p` has made. A closed block can neither take in the next line nor go on from the last. */
export type BlockKind = 'paragraph' | 'text' | 'closed' | 'table';

const MAX_NUMBER = 999_999_999;

/** Writes blocks one after the other, with the blank lines between them and the prefixes of their containers. */
export class Blocks {
  readonly root = new Container(null, { begin: 0, end: 0 });
  /** That of the latest block. */
  latest: Container = this.root;
  private latestKind: BlockKind | null = null;
  private text = '';
  private readonly spans: number[] = [];

  constructor(
    private readonly newLine: string,
    private readonly keepsSpans: boolean,
  ) {
    this.root.prefix = '';
  }

  write(container: Container, kind: BlockKind, content: SpannedText): void {
    if (container.list && kind === 'paragraph') container.list.isLoose = true;
    /** The containers that begin with this block, outermost first, and what it has in common with the block before. */
    const entered: Container[] = [];
    let [shared, left] = [container, this.latest];
    let sibling: Container | null = null;
    while (shared !== left) {
      if (shared.depth >= left.depth) shared = (entered.unshift(shared), shared.parent!);
      else [sibling, left] = [left, left.parent!];
    }
    if (this.latestKind !== null) {
      const isParted = this.needsBlankLine(shared, sibling, entered[0], kind, content.text === '');
      this.text += isParted ? this.newLine + shared.prefix!.trimEnd() + this.newLine : this.newLine;
    }
    this.text += shared.prefix;
    for (const each of entered)
      this.begin(each, each === entered[0] ? sibling : null, each === container && content.text === '');
    if (container.task !== '') this.text += `${container.task} `;
    container.task = '';
    this.writeLines(content, container.prefix!);
    [this.latest, this.latestKind] = [container, kind];
  }

  finish(): SpannedText {
    return { text: this.text, spans: this.spans };
  }

  private continues(item: Container, before: Container | null): boolean {
    return (
      before?.list === item.list && (item.number === null ? before.number === null : before.number === item.number - 1)
    );
  }

  /** `before` and `next` are the children of `shared` that hold the two blocks, unless that holds them directly. */
  private needsBlankLine(
    shared: Container,
    before: Container | null,
    next: Container | undefined,
    kind: BlockKind,
    isEmpty: boolean,
  ): boolean {
    if (next?.list && this.continues(next, before)) return next.list.isLoose;
    if (!shared.list || shared.list.isLoose) return true;
    // In an item, a blank line would make the list loose, so it is left out where the blocks stay apart without it.
    const { latestKind } = this;
    if (latestKind === 'table' || kind === 'table') return true;
    if (!next) return kind !== 'closed' && latestKind !== 'closed';
    if (!next.list) return before !== null && !before.list;
    return latestKind !== 'closed' && (isEmpty || (next.number ?? 1) !== 1);
  }

  private begin(container: Container, before: Container | null, isEmpty: boolean): void {
    const { list, number, source } = container;
    let marker = '>';
    if (list) {
      // Two lists in a row would be read as one, unless their signs differ.
      const [usual, other] = number === null ? '-*' : '.)';
      container.sign = this.continues(container, before) ? before!.sign : before?.sign === usual ? other : usual;
      marker = (number === null ? '' : Math.min(Math.max(number, 0), MAX_NUMBER)) + container.sign;
    }
    if (this.keepsSpans) this.spans.push(this.text.length, this.text.length + marker.length, source.begin, source.end);
    this.text += isEmpty ? marker : `${marker} `;
    container.prefix = container.parent!.prefix + (list ? ' '.repeat(marker.length + 1) : '> ');
  }

  private writeLines({ text, spans }: SpannedText, prefix: string): void {
    let span = 0;
    for (let from = 0; ;) {
      const found = text.indexOf('\n', from);
      const to = found < 0 ? text.length : found;
      const shift = this.text.length - from;
      for (; span < spans.length && spans[span] < to; span += SpanField.Size)
        this.spans.push(spans[span] + shift, Math.min(spans[span + 1], to) + shift, spans[span + 2], spans[span + 3]);
      this.text += from === 0 && found < 0 ? text : text.slice(from, to);
      if (found < 0) return;
      from = found + 1;
      this.text += this.newLine + (text[from] === '\n' ? prefix.trimEnd() : prefix);
    }
  }
}
