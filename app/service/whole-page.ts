import type { Range, TextEdit } from '../../core/index.ts';
import { pieceAt, type Page } from '../../core/inspect.ts';
import { DEFAULT_OPTIONS } from '../protocol/default-options.ts';
import type { Place } from '../protocol/places.ts';
import type { FileRange, PageOutline, PlaceInProject } from '../protocol/project.ts';
import type { View } from '../protocol/schema.ts';
import { listAsMeant } from './outline/as-meant.ts';
import { listAsWritten } from './outline/as-written.ts';
import { outlineInBrowser } from './outline/in-a-browser.ts';
import { tabulate } from './outline/tabulate.ts';
import { placeOf } from './places.ts';
import type { ProjectService } from './project.ts';
import { Snapshot } from './snapshot.ts';

const MAX_LISTED_PAGES = 200;

export function placeInProject({ service, path }: Snapshot): PlaceInProject {
  const pages = service?.project.pagesUsing(path!) ?? [];
  return {
    links: service?.project.linksOf(path!) ?? [],
    pages: pages.slice(0, MAX_LISTED_PAGES),
    pageCount: pages.length,
  };
}

/** A page with its includes and layouts written in, and the ways between its positions and those of its files. */
export class WholePage {
  readonly snapshot: Snapshot;
  private readonly page: Page;

  constructor(
    private readonly service: ProjectService,
    private readonly openPath: string,
    path: string,
    isRepaired: boolean,
  ) {
    const page = (this.page = service.project.assemble(path, isRepaired));
    this.snapshot = new Snapshot(page.text, { ...DEFAULT_OPTIONS, language: page.language?.name ?? 'html' }, [], {
      knownCode: page,
    });
  }

  /** A range that goes on into another file is cut where its own file's last piece in it ends. */
  inFile({ begin, end }: Range): Required<FileRange> {
    if (this.page.pieces.length === 0) return { file: this.openPath, begin: 0, end: 0 };
    const [first, last] = [pieceAt(this.page, begin), pieceAt(this.page, Math.max(begin, end - 1))];
    const closing = last.part === first.part && last.from >= first.from ? last : first;
    return {
      file: first.part.file,
      begin: first.original(begin - first.begin + first.from, false),
      end: closing.original(Math.min(end, closing.end) - closing.begin + closing.from, true),
    };
  }

  /** As `inFile`, but it names only a file that is not the open one. */
  rangeOf(range: Range): FileRange {
    const { file, begin, end } = this.inFile(range);
    return file === this.openPath ? { begin, end } : { file, begin, end };
  }

  placeOf(range: Range): Place {
    const { file, begin, end } = this.inFile(range);
    return { ...placeOf(this.service.snapshotOf(file).source, { begin, end }), ...this.rangeOf(range) };
  }

  get files(): string[] {
    return [...new Set(this.page.pieces.map(({ part }) => part.file))];
  }

  /** The edits of a file, at each place where the page has their text. */
  editsInPage(edits: readonly TextEdit[], file: string): TextEdit[] {
    return this.page.pieces.flatMap((piece) => {
      const shift = piece.begin - piece.from;
      return (piece.part.file === file ? edits : [])
        .map(({ begin, end, text }) => ({ begin: begin + shift, end: end + shift, text }))
        .filter(({ begin, end }) => piece.begin <= begin && end <= piece.end);
    });
  }

  /** Where a range of the open file is first written in the page, or `null` if it is not. */
  inPage({ begin, end }: Range): Range | null {
    const piece = this.page.pieces.find(
      (each) => each.part.file === this.openPath && each.from <= begin && begin < each.from + each.end - each.begin,
    );
    return piece
      ? { begin: begin - piece.from + piece.begin, end: Math.min(end - piece.from + piece.begin, piece.end) }
      : null;
  }
}

/** Throws a sentence if the page is no longer one of the project. */
export function wholePageOf(open: Snapshot, page: string, isRepaired: boolean = false): WholePage {
  const { service, path } = open;
  if (!service?.project.has(page)) throw new Error(`${page} is not a page of the open folder.`);
  return open.memoise(`page ${isRepaired}`, page, () => new WholePage(service, path!, page, isRepaired));
}

export async function pageOutline(
  open: Snapshot,
  page: string,
  view: View,
  withAllNodes: boolean,
): Promise<PageOutline> {
  const whole = wholePageOf(open, page, view === 'meant');
  const { snapshot } = whole;
  const outline =
    view === 'browser'
      ? await outlineInBrowser(snapshot)
      : tabulate(view, view === 'meant' ? listAsMeant(snapshot, []) : listAsWritten(snapshot), withAllNodes);
  const ranges = Array.from({ length: outline.count }, (_, node) =>
    whole.inFile({ begin: outline.begin[node], end: outline.end[node] }),
  );
  const files = [...new Set(ranges.map(({ file }) => file))];
  const numbers = new Map(files.map((file, at) => [file, at]));
  const column = (valueOf: (range: Required<FileRange>) => number): Int32Array => Int32Array.from(ranges, valueOf);
  return {
    outline,
    text: snapshot.text,
    files,
    file: column(({ file }) => numbers.get(file)!),
    begin: column(({ begin }) => begin),
    end: column(({ end }) => end),
  };
}
