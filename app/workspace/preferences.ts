import * as v from 'valibot';
import { create } from 'zustand';

const KEY = 'tagscope-preferences';
const flag = v.fallback(v.boolean(), false);

/** In per cent of the browser's own size. */
export const FONT_SIZES = [100, 115, 130, 150] as const;

/** In pixels: what the drawn page can be as wide as. */
export const PAGE_WIDTHS = { fit: null, phone: 375, tablet: 768, desktop: 1280 } as const;

const schema = v.object({
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  fontSize: v.fallback(v.picklist(FONT_SIZES), 100),
  wrapsLines: flag,
  showsInvisibles: flag,
  showsAllNodes: flag,
  showsTextSpaces: flag,
  isDiffSideBySide: flag,
  showsParseText: flag,
  showsMail: flag,
  pageWidth: v.fallback(v.picklist(['fit', 'phone', 'tablet', 'desktop']), 'fit'),
});
/** How the user likes the inspector, whatever the document. */
export type Preferences = v.InferOutput<typeof schema>;

function stored(): Preferences {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return v.parse(schema, {});
  }
}

export const usePreferences = create<Preferences>(stored);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // Storage that is off or full is reported where the document is saved.
  }
}
