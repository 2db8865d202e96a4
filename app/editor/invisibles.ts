import type { Extension } from '@codemirror/state';
import { Decoration, highlightSpecialChars, highlightWhitespace, WidgetType } from '@codemirror/view';
import { viewportMarks } from './viewport-marks.ts';

class Sign extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: Sign): boolean {
    return other.label === this.label;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  /** The label is drawn by CSS, so that it is no part of the text. */
  toDOM(): HTMLElement {
    const sign = Object.assign(document.createElement('span'), { className: 'line-end-sign' });
    sign.dataset.label = this.label;
    return sign;
  }
}

const HIDDEN = Decoration.replace({});
const LONE_RETURN = Decoration.replace({ widget: new Sign('CR') });

/** Control and direction characters always get a placeholder, as they could hide or reorder what is around them. */
const ALWAYS_SHOWN =
  /(?![\t\r])\p{Cc}|[\u061c\u200b\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufff9-\ufffc]/gu;

/** Hides the CR of each CRLF, and marks a CR that stands alone. */
export const hiddenCharacters: Extension = [
  highlightSpecialChars({ specialChars: ALWAYS_SHOWN }),
  viewportMarks(({ doc }, { begin, end }, _mark, add) => {
    const text = doc.sliceString(begin, end + 1);
    for (let at = text.indexOf('\r'); at >= 0 && begin + at < end; at = text.indexOf('\r', at + 1)) {
      add((text[at + 1] === '\n' ? HIDDEN : LONE_RETURN).range(begin + at, begin + at + 1));
    }
  }),
];

/** Shows spaces, tabs and line ends. With `marksSoftBreaks`, also the line ends that format=flowed may undo. */
export function invisibles(marksSoftBreaks: boolean = false): Extension {
  return [
    highlightWhitespace(),
    viewportMarks(({ doc, lineBreak }, { begin, end }, mark, add) => {
      const text = doc.sliceString(begin, end + 1);
      for (const { 0: found, index } of text.matchAll(/ ?\r?\n|[\xa0\xad\u2000-\u200d\u202f\u2060\u3000]/g)) {
        const pos = begin + index + found.length - 1;
        if (!found.endsWith('\n')) mark(pos, pos + 1, 'unusual-space');
        else {
          const name = found.includes('\r') ? 'CRLF' : lineBreak === '\r' ? 'CR' : 'LF';
          const label = marksSoftBreaks && found[0] === ' ' ? `soft ${name}` : name;
          add(Decoration.widget({ widget: new Sign(label), side: 1 }).range(pos));
        }
      }
    }),
  ];
}
