import type { TextBuilder } from './text-builder.ts';
import type { SpannedText } from '../text-map.ts';

/** Where text goes: to the page, or to a cell that waits for the widths of its table's columns. */
export class Builders {
  current: TextBuilder;
  /** What was shown and is in no open builder: the words of finished cells, images, and server code. */
  shownElsewhere = 0;

  constructor(readonly page: TextBuilder) {
    this.current = page;
  }

  /** Grows whenever something is shown. */
  get shownCount(): number {
    return this.shownElsewhere + this.page.wordCount + (this.current === this.page ? 0 : this.current.wordCount);
  }

  /** Goes back to the page, and returns the cell's text. */
  endCell(): SpannedText {
    const cell = this.current;
    this.shownElsewhere += cell.wordCount;
    this.current = this.page;
    return cell.finish();
  }
}
