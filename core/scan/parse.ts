import type { Grammar } from '../dialects/grammar.ts';
import { Html5Scanner } from './html5-scanner.ts';
import { JerichoScanner } from './jericho-scanner.ts';
import { pairElements } from './pairing.ts';
import { TableWriter } from './table-writer.ts';
import type { Tables, TagTables } from './tables.ts';

/** Finds every tag, from the start of the text to its end. */
export function scanTags(text: string, grammar: Grammar): TagTables {
  const out = new TableWriter(text.length);
  new (grammar.dialect.name === 'html5' ? Html5Scanner : JerichoScanner)(text, grammar, out).scan();
  return out;
}

/** The full sequential parse: text in, tables out. */
export function parseTables(text: string, grammar: Grammar): Tables {
  return pairElements(scanTags(text, grammar), grammar, text.length);
}
