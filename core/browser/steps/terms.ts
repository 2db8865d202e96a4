import { InsertionMode } from 'parse5';
import type { Term } from './step.ts';

const term = (name: string, section: string, page: string = 'parsing'): Term => ({
  name,
  url: `https://html.spec.whatwg.org/multipage/${page}.html#${section}`,
});

export const TERMS = {
  insertion: term('inserting a node', 'creating-and-inserting-nodes'),
  stack: term('stack of open elements', 'the-stack-of-open-elements'),
  formatting: term('list of active formatting elements', 'the-list-of-active-formatting-elements'),
  impliedStart: term('implied start tag', 'optional-tags', 'syntax'),
  impliedEnd: term('implied end tag', 'closing-elements-that-have-implied-end-tags'),
  fosterParenting: term('foster parenting', 'foster-parent'),
  reconstruction: term('reconstruct the active formatting elements', 'reconstruct-the-active-formatting-elements'),
  adoptionAgency: term('adoption agency algorithm', 'adoption-agency-algorithm'),
  formPointer: term('form element pointer', 'form-element-pointer'),
  foreignContent: term('foreign content', 'parsing-main-inforeign'),
  integrationPoint: term('integration point', 'html-integration-point'),
  voidElement: term('void element', 'void-elements', 'syntax'),
  documentMode: term('document mode', 'the-initial-insertion-mode'),
  attributes: term('attribute value', 'syntax-attribute-value', 'syntax'),
  instruction: term('processing instruction', 'processing-instructions', 'syntax'),
  end: term('stop parsing', 'stop-parsing'),
} as const;

/** parse5's constants spell the standard's names. */
export function modeName(mode: InsertionMode): string {
  return InsertionMode[mode].toLowerCase().replace('no_script', 'noscript').replaceAll('_', ' ');
}

/** The sections of the first and last modes are named after their headings, and the rest by a shorter scheme. */
const SHORT_SECTIONS: Partial<Record<InsertionMode, string>> = {
  [InsertionMode.TEXT]: 'incdata',
  [InsertionMode.IN_TABLE_BODY]: 'intbody',
  [InsertionMode.IN_COLUMN_GROUP]: 'incolgroup',
  [InsertionMode.IN_ROW]: 'intr',
  [InsertionMode.IN_CELL]: 'intd',
};

/** A term that has no section but the rules of an insertion mode. */
export function termInMode(name: string, mode: InsertionMode): Term {
  const words = modeName(mode);
  if (/^(?:initial|before|after head|after after)/.test(words)) {
    return term(name, `the-${words.replaceAll(' ', '-')}-insertion-mode`);
  }
  return term(name, `parsing-main-${SHORT_SECTIONS[mode] ?? words.replaceAll(' ', '')}`);
}

export function tokenizerTerm(state: string): Term {
  return term(`tokenizer’s ${state} state`, `${state.toLowerCase().replaceAll(' ', '-')}-state`);
}
