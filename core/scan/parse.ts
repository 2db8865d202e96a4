import type { Grammar } from '../dialects/grammar.ts';
import { scanHtml5 } from './html5-scanner.ts';
import { scanJericho } from './jericho-scanner.ts';
import { pairElements } from './pairing.ts';
import type { Tables } from './tables.ts';

/** The full sequential parse: text in, tables out. */
export function parseTables(text: string, grammar: Grammar): Tables {
  const scan = grammar.dialect.name === 'html5' ? scanHtml5 : scanJericho;
  return pairElements(scan(text, grammar), grammar, text.length);
}
