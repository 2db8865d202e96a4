import { useState, type ReactElement } from 'react';
import { TAG_TYPE_SETS } from '../protocol/schema.ts';
import { Select } from '../widgets/fields.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { setParserOptions, useApp } from '../workspace/store.ts';

function Language(): ReactElement {
  // Work that was saved without a language is read as HTML.
  const chosen = useApp((state) => state.reading.language ?? 'html');
  const found = useApp((state) => state.parse?.analysis.language);
  // The worker names the languages, which keeps their data out of the page.
  const [titles, setTitles] = useState<Readonly<Record<string, string>> | null>(null);
  const named = useApp((state) => titles ?? state.parse?.analysis.languageTitles);
  if (named && !titles) setTitles(named);
  const auto = chosen === 'auto' && found && named ? `Automatic: ${named[found]}` : 'Automatic';
  return (
    <Select
      label="Language"
      value={chosen}
      options={{ auto, ...named }}
      onChange={(language) => setParserOptions({ language })}
    />
  );
}

export function ParserControls(): ReactElement {
  const dialect = useApp((state) => state.reading.dialect);
  return (
    <div className="toolbar-reading">
      <span className="toolbar-label" aria-hidden="true">
        Read as
      </span>
      <Language />
      <Select
        label="Dialect"
        value={dialect}
        options={{ html5: 'html5', jericho: 'jericho' }}
        onChange={(chosen) => setParserOptions({ dialect: chosen })}
      />
    </div>
  );
}

const TAG_TYPE_HINTS = {
  server: '<% … %>',
  php: '<?php … ?>',
  mason: '<& … &> and <%block>',
  microsoft: 'markup in conditional comments',
};

export function TagTypesMenu(): ReactElement {
  const tagTypes = useApp((state) => state.reading.tagTypes);
  const items = TAG_TYPE_SETS.map((set) => ({
    label: `${set}: ${TAG_TYPE_HINTS[set]}`,
    isChecked: tagTypes.includes(set),
    run: () =>
      setParserOptions({ tagTypes: TAG_TYPE_SETS.filter((other) => (other === set) !== tagTypes.includes(other)) }),
  }));
  return <Menu label="Tag types" className="is-quiet" face="Tag types" items={items} />;
}
