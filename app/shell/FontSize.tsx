import type { ReactElement } from 'react';
import { Select } from '../widgets/fields.tsx';
import { FONT_SIZES, prefer, usePreferences } from '../workspace/preferences.ts';

const LABELS = Object.fromEntries(FONT_SIZES.map((size) => [size, `Font ${size}%`]));

export function FontSize(): ReactElement {
  const fontSize = usePreferences((preferences) => preferences.fontSize);
  return (
    <Select
      label="Font size"
      value={String(fontSize)}
      options={LABELS}
      onChange={(size) => prefer({ fontSize: Number(size) as typeof fontSize })}
    />
  );
}
