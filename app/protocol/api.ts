import type { Range, TextEdit } from '../../core/index.ts';
import type { BrowserStep, CharacterStep } from '../../core/tables.ts';
import type { Analysis } from './analysis.ts';
import type { Embedded } from './assets.ts';
import type { DifferenceRow } from './browser.ts';
import type { Details } from './details.ts';
import type { Drawing, DrawRequest, Harm, ProblemToTrace } from './drawing.ts';
import type { DiffOptions, DiffInView, EditList } from './edits.ts';
import type {
  CheckedAlone,
  Comparison,
  SeverityCounts,
  DiskChange,
  Encoded,
  FileHint,
  FileToCheck,
  Opened,
  OpenRequest,
  Replacement,
  Saved,
  ProblemCounts,
} from './files.ts';
import type { Results } from './find.ts';
import type { FormsView } from './forms.ts';
import type { Outline, TreeNode } from './outline.ts';
import type { RowsInView } from './places.ts';
import type { ProblemFilter, ProblemList, ProblemMarks, SafeFixes } from './problems.ts';
import type { Edit, NamedParserOptions, Origin, Search, View } from './schema.ts';
import type { DialectDifference, ProbeRow, Step } from './steps.ts';
import type { TextDiff, TextRequest, TextResult } from './text.ts';
import type { Comments } from './typing.ts';
import type { FileRange, PageOutline, PlaceInProject, ProjectUpdate } from './project.ts';

/** What has changed since the worker last heard. */
export interface Update {
  readonly text?: string;
  readonly changes?: readonly TextEdit[];
  readonly reading?: NamedParserOptions;
  readonly ignored?: readonly Range[];
  readonly edits?: readonly Edit[];
  /** `null` if the folder has been closed. */
  readonly project?: ProjectUpdate | null;
  /** The document's path in that folder, or `null` if it is none of its files. */
  readonly path?: string | null;
}

/** What the page can call in a worker. A `window` is the range of rows that it wants of a long list. */
export interface Methods {
  analyse(): Analysis;
  /** `assumed` are the edits of an alternative that the tree as meant is to show. */
  outline(view: Exclude<View, 'browser'>, withAllNodes: boolean, assumed: readonly TextEdit[]): Outline;
  browserOutline(): Promise<Outline>;
  /** `nodes` are what the tree has at the selection, innermost first, so that the two cannot disagree. */
  details(selection: Range, view: View, nodes: readonly TreeNode[]): Details;

  problems(filter: ProblemFilter, window: Range, selection: Range, chosen: number): ProblemList;
  problemMarks(visible: readonly Range[]): ProblemMarks;
  neighbourProblem(
    filter: ProblemFilter,
    selection: Range,
    chosen: number,
    direction: 1 | -1,
  ): (Range & { index: number; wentRound: boolean }) | null;
  problemsAsText(filter: ProblemFilter, name: string): string;
  safeFixes(): Promise<SafeFixes>;

  text(request: TextRequest): Promise<TextResult>;
  sourceOfText(request: TextRequest, inText: Range): Promise<FileRange | null>;
  textOfSource(request: TextRequest, inSource: Range): Promise<Range[]>;
  /** `diff` is `null` if the texts differ too much to compare. */
  textDiff(request: TextRequest, ownText: string): Promise<{ diff: TextDiff | null }>;
  textAsCode(request: TextRequest, file: FileHint | null): Promise<string>;

  editList(window: Range, currentId: number | null): Promise<EditList>;
  diff(window: Range, options: DiffOptions): Promise<DiffInView>;
  /** What the edits come to, how many changes a user counts in that, and the ids of those that the output leaves out. */
  changes(): Promise<{ changes: readonly TextEdit[]; count: number; leftOut: number[] }>;
  output(): Promise<string>;
  editsAsCode(file: FileHint | null): Promise<string>;

  find(search: Search, window: Range, view: View, assumed: readonly TextEdit[]): Promise<Results>;
  forms(formIndex: number, window: Range, fileEncoding: Origin['encoding'] | null): Promise<FormsView>;
  /** With `page`, these are about that whole page. */
  differences(window: Range, page?: string | null): Promise<RowsInView<DifferenceRow>>;
  drawing(request: DrawRequest): Promise<Drawing>;
  harm(problem: ProblemToTrace, page: string | null): Promise<Harm>;
  embedded(mail: Uint8Array): Promise<Embedded>;

  step(index: number): Step;
  stepNumberAt(pos: number): number;
  browserStep(index: number): Promise<BrowserStep>;
  browserStepNumberAt(pos: number): Promise<number>;
  stepOfDifference(index: number): Promise<number>;
  /** Of the character at a position. */
  characterStep(pos: number): Promise<CharacterStep>;
  probe(pos: number): ProbeRow[];
  dialectDifferences(window: Range): RowsInView<DialectDifference>;

  openFile(request: OpenRequest, onProgress?: (share: number) => void): Promise<Opened>;
  /** `encoding` is the user's choice, or `null` for the file's own unless that would be misread. */
  save(what: 'source' | 'output', origin: Origin | null, encoding: string | null): Promise<Saved>;
  /** From the file as it was opened or last saved to the output. It has no bytes if they are the same. */
  savePatch(path: string, origin: Origin | null, encoding: string | null): Promise<Saved>;
  compareWithDisk(origin: Origin, file: Blob): Promise<DiskChange>;
  decodeAgain(origin: Origin, encoding: string | null): Promise<Comparison>;
  /** `before` is what the file's encoding was. */
  readBack(saved: Encoded, name: string, before: Origin['encoding'] | null): Promise<Replacement>;
  /** Of the open document. `path` comes back with it, to say which that was. */
  counts(path: string): { path: string; counts: ProblemCounts };
  checkFiles(files: readonly FileToCheck[]): Promise<(CheckedAlone | null)[]>;
  /** By path, with includes followed and the open document as it is now. */
  projectCounts(): Map<string, SeverityCounts>;
  placeInProject(): PlaceInProject;
  pageOutline(page: string, view: View, withAllNodes: boolean): Promise<PageOutline>;

  endTagName(pos: number): string | null;
  commentsAt(pos: number): Comments;
  /** Whether a pasted text has tags or template code. */
  holdsMarkup(text: string): boolean;
}

export type Method = keyof Methods;
export type Args<M extends Method> = Parameters<Methods[M]>;
export type Result<M extends Method> = Awaited<ReturnType<Methods[M]>>;

export interface WorkerApi {
  update(update: Update): void;
  /** A call carries all its parameters and is about the newest text, so replacing a worker loses only its caches. */
  call<M extends Method>(method: M, ...args: Args<M>): Promise<Result<M>>;
  /** Resolves once the lock is held. It is never let go, so the page learns through it when the worker is gone. */
  holdLock(name: string): Promise<void>;
}
