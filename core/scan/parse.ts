import type { Grammar } from '../dialects/grammar.ts';
import { Html5Scanner } from './html5-scanner.ts';
import { JerichoScanner } from './jericho-scanner.ts';
import { pairElements } from './pairing.ts';
import type { ScanState } from './scan-state.ts';
import { TableWriter } from './table-writer.ts';
import type { Tables, TagTables } from './tables.ts';
import { TemplateNameTable } from './template/names.ts';
import { readTemplate } from './template/read-template.ts';
import { addServerTags } from './template/server-tags.ts';

export function scanMarkup(text: string, grammar: Grammar, out: TableWriter, state?: ScanState): TableWriter {
  new (grammar.dialect.name === 'html5' ? Html5Scanner : JerichoScanner)(text, grammar, out, state).scan();
  return out;
}

/** Finds every tag, from the start of the text to its end. In a template the code is found first, and masked. */
export function scanTags(text: string, grammar: Grammar): TagTables {
  const { language } = grammar;
  if (!language) return scanMarkup(text, grammar, new TableWriter(text.length));
  const template = readTemplate(text, language, grammar.knownCode);
  const markup = scanMarkup(
    template.masked,
    grammar,
    new TableWriter(text.length, new TemplateNameTable(text, language)),
  );
  return addServerTags(text, grammar, markup, template);
}

/** The full sequential parse: text in, tables out. */
export function parseTables(text: string, grammar: Grammar): Tables {
  return pairElements(scanTags(text, grammar), grammar, text.length);
}
