import type { Range } from '../../core/index.ts';
import type { Methods } from '../protocol/api.ts';
import type { TextRequest } from '../protocol/text.ts';
import { differences } from '../service/browser.ts';
import { servedPageOf } from '../service/drawing.ts';
import type { Snapshot } from '../service/snapshot.ts';
import { wholePageOf, type WholePage } from '../service/whole-page.ts';
import { stepOfProblem } from './steps/browser-steps.ts';
import { sourceOfText, textOf, textOfSource } from './text.ts';

/** The methods that can be about the whole page of the document, in place of the document alone. */
export function pageMethodsFor(
  open: Snapshot,
): Pick<Methods, 'text' | 'sourceOfText' | 'textOfSource' | 'differences' | 'drawing' | 'harm'> {
  const pageFor = (page: string | null | undefined): WholePage | null => (page ? wholePageOf(open, page) : null);
  return {
    async text(request: TextRequest) {
      const page = pageFor(request.page);
      const result = await textOf(page?.snapshot ?? open, request);
      const entries = result.leftOut.entries.map((entry) => ({ ...entry, ...page?.rangeOf(entry) }));
      return { ...result, leftOut: { ...result.leftOut, entries } };
    },
    async sourceOfText(request: TextRequest, inText: Range) {
      const page = pageFor(request.page);
      const range = await sourceOfText(page?.snapshot ?? open, request, inText);
      return range && (page?.rangeOf(range) ?? range);
    },
    async textOfSource(request: TextRequest, inSource: Range) {
      const page = pageFor(request.page);
      const range = page ? page.inPage(inSource) : inSource;
      return range ? textOfSource(page?.snapshot ?? open, request, range) : [];
    },
    async differences(window, path) {
      const page = pageFor(path);
      const list = await differences(page?.snapshot ?? open, window);
      return { ...list, rows: list.rows.map((row) => ({ ...row, ...page?.placeOf(row) })) };
    },
    drawing: async (request) => (await servedPageOf(open, request.page)).draw(request),
    async harm(problem, page) {
      const damage = (await servedPageOf(open, page)).damageOf(problem);
      // The steps are those of the document alone.
      const own = page === null ? damage : (await servedPageOf(open, null)).damageOf(problem);
      return { damage, step: await stepOfProblem(open, problem, own?.misplaced ?? []) };
    },
  };
}
