import type { Fix, Range, TextEdit } from '../../core/index.ts';
import { loadDrawing, outlineOf } from '../../core/inspect.ts';
import { firstTagFrom, TagFlag, type NamedAsset } from '../../core/tables.ts';
import type { Damage, Drawing, DrawRequest, Picture, ProblemToTrace } from '../protocol/drawing.ts';
import type { FileRange } from '../protocol/project.ts';
import { refuseIfTooLong } from './browser.ts';
import { isOfTheTemplate, joinEdits, repairsAmong } from './repairs.ts';
import type { Snapshot } from './snapshot.ts';
import { wholePageOf, type WholePage } from './whole-page.ts';

type Library = Awaited<ReturnType<typeof loadDrawing>>;
type BuiltPage = InstanceType<Library['BuiltPage']>;

/** They have no fix to compare with, but say that something stands where a browser does not leave it. */
const MISPLACING: ReadonlySet<string> = new Set([
  'forbidden-nesting',
  'invalid-nesting',
  'content-in-table',
  'content-in-head',
]);

/** The document, or the whole page that it is in, as a browser gets it. */
class ServedPage {
  readonly asIs: BuiltPage;
  private readonly snapshot: Snapshot;
  private readonly text: string;
  private readonly isServed: (pos: number) => boolean;

  constructor(
    private readonly library: Library,
    private readonly open: Snapshot,
    private readonly whole: WholePage | null,
  ) {
    this.snapshot = whole?.snapshot ?? open;
    refuseIfTooLong(this.snapshot);
    this.text = library.servedText(this.snapshot.source);
    this.isServed = library.servedPlaces(this.snapshot.source);
    this.asIs = new library.BuiltPage(this.text);
  }

  /** What a fix of a file's problem changes in the page. That is nothing if a browser does not get the place. */
  private editsOf({ edits }: Fix, file: string | null): readonly TextEdit[] {
    const inPage = this.whole?.editsInPage(edits, edits[0].file ?? file!) ?? (edits[0].file ? [] : edits);
    return inPage.every(({ begin }) => this.isServed(begin)) ? inPage : [];
  }

  private repairs(alternative: Fix | null): (readonly TextEdit[])[] {
    const { open, whole } = this;
    return (whole?.files ?? [open.path])
      .flatMap((file) => {
        const isOpen = file === open.path;
        const diagnostics = isOpen ? open.diagnostics : open.service!.problemsOf(file!);
        return repairsAmong(diagnostics, isOpen ? alternative : null).map((fix) => this.editsOf(fix, file));
      })
      .filter((edits) => edits.length > 0);
  }

  private inFile<T extends Range>(range: T): T & FileRange {
    return this.whole && range.begin < range.end ? { ...range, ...this.whole.rangeOf(range) } : range;
  }

  draw({ base, sheets, repairs }: DrawRequest): Drawing {
    const { tags } = this.snapshot.parsed.tables;
    const hasCode = ({ begin, end }: Range): boolean => {
      const row = firstTagFrom(tags, begin);
      return row < tags.count && tags.begin[row] < end && (tags.flags[row] & TagFlag.Server) !== 0;
    };
    const named = new Map<string, NamedAsset>();
    const pictureOf = (page: BuiltPage): Picture => {
      const { mode, nodes, isCut, ...drawn } = this.library.draw(page, { base, sheets, hasCode });
      for (const asset of drawn.named) named.set(asset.address, asset);
      return { mode, isCut, nodes: this.whole ? nodes.map((node) => this.inFile(node)) : nodes };
    };
    const fixes = repairs ? this.repairs(repairs.alternative) : [];
    const asIs = pictureOf(this.asIs);
    const repaired = fixes.length > 0 ? pictureOf(new this.library.BuiltPage(this.text, joinEdits(fixes))) : null;
    return { asIs, repaired, repairCount: fixes.length, named: [...named.values()] };
  }

  damageOf({ code, fix, ...range }: ProblemToTrace): Damage | null {
    const { library, whole } = this;
    const place = whole ? whole.inPage(range) : range;
    if (!place || !this.isServed(place.begin) || isOfTheTemplate(code)) return null;
    const edits = fix ? this.editsOf(fix, this.open.path) : [];
    if (edits.length === 0 && !MISPLACING.has(code)) return null;
    const placements =
      edits.length > 0
        ? library.placementsIn(new library.BuiltPage(this.text, joinEdits([edits])))
        : library.placementsAround(outlineOf(this.snapshot.diagnosis), place);
    const damage = library.damageTo(this.asIs, placements);
    return damage && { ...damage, misplaced: damage.misplaced.map((each) => this.inFile(each)) };
  }
}

export async function servedPageOf(open: Snapshot, page: string | null): Promise<ServedPage> {
  const library = await loadDrawing();
  return open.memoise(
    page === null ? 'served' : 'served page',
    page,
    () => new ServedPage(library, open, page === null ? null : wholePageOf(open, page)),
  );
}
