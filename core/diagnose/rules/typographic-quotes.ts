import { searchBetween } from '../../text/search.ts';
import { fix, repairedByFix, replace, type Misreading } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';

/** The curly quotes, and the double prime that some editors put after a digit. */
export const isTypographicQuote = (code: number): boolean => (code >= 0x2018 && code <= 0x201f) || code === 0x2033;

const CLOSER_OR_STOP = /[\u2018-\u201f\u2033"'](?=[\s/>])|["<>=](?<=["<>]|\s[\w-]{1,40}=)/;

/** A value that starts with a typographic quote at `open`. */
export function typographicQuotes({ text }: ScannedDocument, open: number): Misreading | null {
  const close = searchBetween(text, CLOSER_OR_STOP, open + 1, text.length);
  if (close === text.length || /[<>=]/.test(text[close])) return null;
  const edits = [open, close].filter((pos) => text[pos] !== '"').map((pos) => replace(pos, pos + 1, '"'));
  return repairedByFix(
    {
      code: 'typographic-quotes',
      begin: open,
      end: close + 1,
      message: `${text[open]} is not a quote to HTML, so it becomes part of the value, which ends at the first space.`,
      fix: fix('Use straight quotes', ...edits),
    },
    close + 1,
  );
}
