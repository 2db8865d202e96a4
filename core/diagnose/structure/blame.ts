import { Trait } from '../../dialects/dialect.ts';
import { NONE } from '../../scan/tables.ts';
import { countBelow } from '../../text/range.ts';
import { htmlTraits, type Page } from '../page.ts';
import { isAligned, misfit, valueOf } from './misfit.ts';
import { hasOptionalEnd } from './open-elements.ts';
import type { Outline } from './outline.ts';
import { Role } from './roles.ts';

/** The searches together may visit this many tags, so a page of nothing but mistakes stays linear. */
const VISITS_PER_TAG = 4;
const MIN_VISITS = 20_000;
/** An element that holds one of its own class was more likely meant as its sibling. */
const TWIN_GAIN = 0.4;
/** So was, less surely, one that starts a line at the same indentation. */
const LEVEL_GAIN = 0.2;
const SUSPECT_GAIN = 1.5;
const EPSILON = 1e-6;

/**
 * When one of several nested `div`s lacks its end tag, each takes the end tag of the one around it, and the outermost
 * is left over. This moves the blame from the tag that is left over to the one whose removal makes the pairs fit best.
 * A stray end tag is the same problem read backwards. `suspects` are tags that other evidence points to.
 */
export function shiftBlame(page: Page, outline: Outline, suspects: ReadonlySet<number>): void {
  const canShift = (row: number): boolean => !hasOptionalEnd(page, row);
  const leftOver = [...outline.unclosed, ...outline.strays.filter(canShift)];
  if (leftOver.length === 0) return;
  const search = new Search(page, outline, findFamilies(page, outline, leftOver), suspects);
  outline.unclosed = outline.unclosed.map((row) => search.culpritFor(row));
  outline.strays = outline.strays.map((row) => (canShift(row) ? search.culpritFor(row) : row));
}

/** For each tag that is left over: the tags of its name that it could swap partners with, crossing no other element. */
function findFamilies(page: Page, outline: Outline, leftOver: readonly number[]): Map<number, number[]> {
  const { count, name } = page.tags;
  const { roles, partner, parent, closer } = outline;
  const isLeftOver = new Uint8Array(count);
  const isWanted = new Uint8Array(page.tables.names.length);
  for (const row of leftOver) isLeftOver[row] = isWanted[name[row]] = 1;

  /** The nearest element around a tag that is not left over itself, and the nearest such of another name. */
  const holder = new Int32Array(count);
  const home = new Int32Array(count);
  const byHome = new Map<number, number[]>();
  const families = new Map<number, number[]>();
  for (let row = 0; row < count; row++) {
    if (roles[row] === Role.None) continue;
    const start = roles[row] === Role.End && partner[row] !== NONE ? partner[row] : row;
    if (start === row) {
      const around = (holder[row] = isLeftOver[parent[row]] ? holder[parent[row]] : parent[row]);
      home[row] = around !== NONE && name[around] === name[row] ? home[around] : around;
    }
    if (!isWanted[name[row]]) continue;
    const isPlainPair = closer[start] === NONE && partner[start] !== NONE && name[partner[start]] === name[start];
    if (!isPlainPair && !isLeftOver[row]) continue;
    const key = (home[start] + 1) * isWanted.length + name[row];
    let family = byHome.get(key);
    if (!family) byHome.set(key, (family = []));
    family.push(row);
    if (isLeftOver[row]) families.set(row, family);
  }
  return families;
}

class Search {
  private visitsLeft: number;
  /** For each candidate: the one around it, and how much better all pairs would fit if it were the culprit. */
  private readonly outer: Int32Array;
  private readonly gain: Float64Array;

  constructor(
    private readonly page: Page,
    private readonly outline: Outline,
    private readonly families: Map<number, number[]>,
    private readonly suspects: ReadonlySet<number>,
  ) {
    this.visitsLeft = MIN_VISITS + VISITS_PER_TAG * page.tags.count;
    this.outer = new Int32Array(page.tags.count);
    this.gain = new Float64Array(page.tags.count);
  }

  culpritFor(leftOver: number): number {
    const { partner, closer } = this.outline;
    const culprit = this.bestCandidate(leftOver);
    let freed = partner[culprit];
    partner[culprit] = NONE;
    for (let row = culprit; row !== leftOver;) {
      row = this.outer[row];
      const next = partner[row];
      partner[row] = freed;
      partner[freed] = row;
      freed = next;
    }
    [closer[leftOver], closer[culprit]] = [NONE, closer[leftOver]];
    return culprit;
  }

  private bestCandidate(leftOver: number): number {
    const { page, outer, gain, suspects } = this;
    const { partner, closer } = this.outline;
    const family = this.families.get(leftOver)!;
    const backwards = page.isEndTag(leftOver);
    const step = backwards ? -1 : 1;
    const cost = (own: number, other: number): number =>
      backwards ? misfit(page, other, own) : misfit(page, own, other);

    let best = leftOver;
    let bestGain = (gain[leftOver] = 0);
    let current = leftOver;
    function consider(row: number, itsGain: number): void {
      if (suspects.has(row)) itsGain += SUSPECT_GAIN;
      if (itsGain > bestGain + EPSILON) [best, bestGain] = [row, itsGain];
    }
    consider(leftOver, 0);
    for (let i = countBelow(family, leftOver) + step; i >= 0 && i < family.length; i += step) {
      const row = family[i];
      if (this.visitsLeft-- <= 0 || (!backwards && row >= closer[leftOver])) break;
      if (partner[row] === NONE) continue;
      if (page.isEndTag(row) !== backwards) {
        if (current === leftOver) break;
        current = outer[current];
        continue;
      }
      if (!backwards) {
        const asSibling =
          (this.areTwins(current, row) ? TWIN_GAIN : 0) + (isAligned(page, current, row) ? LEVEL_GAIN : 0);
        consider(current, gain[current] + asSibling);
      }
      outer[row] = current;
      gain[row] = gain[current] + cost(row, partner[row]) - cost(current, partner[row]);
      consider(row, gain[row]);
      current = row;
    }
    return best;
  }

  private areTwins(a: number, b: number): boolean {
    if (htmlTraits(this.page.tags.name[a]) & Trait.NoNesting) return true;
    const className = valueOf(this.page, a, 'class');
    return className !== '' && className === valueOf(this.page, b, 'class');
  }
}
