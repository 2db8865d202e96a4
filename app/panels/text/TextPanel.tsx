import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useShallow } from 'zustand/react/shallow';
import type { Range } from '../../../core/index.ts';
import { RENDERER_DEFAULTS } from '../../../core/tables.ts';
import { download, fileHint } from '../../actions/downloads.ts';
import { withExtension } from '../../actions/file-names.ts';
import type { TextRequest } from '../../protocol/text.ts';
import { Button, CopyButton, IconButton } from '../../widgets/buttons.tsx';
import { Check, Segmented } from '../../widgets/fields.tsx';
import { Empty, Waiting } from '../../widgets/states.tsx';
import { plural } from '../../wording.ts';
import { attempt } from '../../workspace/notices.ts';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import type { TextView } from '../../workspace/schema.ts';
import { selectedElement } from '../../workspace/selected-node.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { DrawnMail } from './DrawnMail.tsx';
import { LeftOutList } from './LeftOutList.tsx';
import { readFields, usesPreset } from './option-fields.ts';
import { OwnText } from './OwnText.tsx';
import { PlainText, type Changes } from './PlainText.tsx';
import { OptionField, setField, TextOptions } from './TextOptions.tsx';
import { goTo } from '../../actions/places.ts';
import { useWholePage, WholePageChoice } from '../../widgets/WholePage.tsx';

const setView = (change: Partial<TextView>): void =>
  setApp(({ textView }) => ({ textView: { ...textView, ...change } }));

export default function TextPanel(): ReactElement {
  const textView = useApp((state) => state.textView);
  const dialect = useApp((state) => state.reading.dialect);
  const selection = useApp((state) => state.selection);
  const mailText = useApp((state) => state.origin?.mailText ?? null);
  const showsSpaces = usePreferences((preferences) => preferences.showsTextSpaces);
  const showsMail = usePreferences((preferences) => preferences.showsMail);
  const isMail = useApp(({ origin, identity }) => origin?.isMail ?? !!identity.sample?.startsWith('mail-'));
  const [isComparing, setComparing] = useState(false);
  const [showsOptions, setShowsOptions] = useState(false);
  /** A click in the text selects its source, which must not narrow the text to the element that was clicked. */
  const [pinned, setPinned] = useState<{ selection: Range; element: Range | null } | null>(null);

  const { mode, scope, fields } = textView;
  const view = useApp((state) => state.view);
  const atSelection = useApp(
    useShallow((state) => {
      const selected = scope === 'element' ? selectedElement(state) : null;
      return selected && { begin: selected.begin, end: selected.end };
    }),
  );
  const element = scope === 'element' && pinned?.selection === selection ? pinned.element : atSelection;
  const { options, problems } = readFields(textView, dialect);
  const wholePage = useWholePage();
  const page = scope === 'document' ? wholePage : null;
  const hasOwnText = mailText !== null && scope === 'document' && mode !== 'markdown';
  // Whether a text part is current does not depend on how the preview is set.
  const compared: TextRequest = {
    mode: 'rendered',
    element: null,
    options: { preset: 'mail', baseURL: options.baseURL },
    exclude: '',
    view,
  };
  const [select, exclude] = [fields.select, fields.exclude].map((typed) => String(typed ?? ''));
  const request: TextRequest =
    hasOwnText && isComparing ? compared : { mode, element, options, select, exclude, view, page };
  const extension = mode === 'markdown' ? 'md' : 'txt';
  const lacksElement = scope === 'element' && element === null;
  const query = useQuery('text', lacksElement ? null : [request]);
  const highlights = useQuery('textOfSource', lacksElement ? null : [request, selection]);
  const result = query.value;
  const ruler = request.mode === 'rendered' ? (request.options.maxLineLength ?? RENDERER_DEFAULTS.maxLineLength) : 0;
  const currentText = async (): Promise<string> => (await requestCurrent('text', request)).text;

  const keepElement = (): void => setPinned(scope === 'element' ? { selection: app().selection, element } : null);

  function askForBase(): void {
    // Only the option that keeps every link uses a base.
    if (!options.preset) setField('keepAllLinks', true, false);
    flushSync(() => setShowsOptions(true));
    document.querySelector<HTMLElement>('#text-options [name=baseURL]')?.focus();
  }

  async function selectSource(range: Range): Promise<void> {
    const found = await requestCurrent('sourceOfText', request, range);
    if (!found) return;
    await goTo(found);
    keepElement();
  }

  function output(changes?: Changes): ReactElement {
    if (lacksElement)
      return <Empty title="No element is selected">Put the caret in an element, or choose one in the tree.</Empty>;
    if (!result || query.error) return <Waiting query={query} />;
    if (result.selectProblem) return <Empty title="There is no text to show">{result.selectProblem}</Empty>;
    if (result.text === '')
      return <Empty title="There is no text to show">Scripts, styles and hidden content are left out.</Empty>;
    const onSelect = (range: Range): void => void attempt(() => selectSource(range));
    return (
      <PlainText
        label={mode === 'markdown' ? 'Markdown text' : 'Plain text'}
        wraps={mode === 'markdown'}
        text={result.text}
        ruler={ruler}
        showsSpaces={showsSpaces}
        changes={changes}
        highlights={highlights.value}
        onSelect={onSelect}
      />
    );
  }

  return (
    <>
      <div className="bar">
        <Segmented
          label="Kind of text"
          value={mode}
          options={{ rendered: 'Rendered', markdown: 'Markdown', extracted: 'Extracted' }}
          onChange={(chosen) => setView({ mode: chosen })}
        />
        <Segmented
          label="Part to show"
          value={scope}
          options={{ document: 'Document', element: 'Selected element' }}
          onChange={(chosen) => setView({ scope: chosen })}
        />
        <Check checked={showsMail} onChange={(isOn) => prefer({ showsMail: isOn })}>
          Show the {isMail ? 'mail' : 'page'}
        </Check>
      </div>
      <div className="bar">
        {mode === 'rendered' && (
          <OptionField
            className="is-inline"
            field="maxLineLength"
            label="Line length"
            usual={RENDERER_DEFAULTS.maxLineLength}
            problem={problems.maxLineLength}
          />
        )}
        {mode !== 'extracted' && (
          <Check
            checked={usesPreset(textView, dialect)}
            onChange={(isOn) => setField('preset', isOn, dialect === 'html5')}
          >
            Mail preset
          </Check>
        )}
        <span className="spacer" />
        <IconButton
          icon="pilcrow"
          label="Show spaces and line ends"
          aria-pressed={showsSpaces}
          run={() => prefer({ showsTextSpaces: !showsSpaces })}
        />
        <Button
          icon={showsOptions ? 'up' : 'down'}
          aria-expanded={showsOptions}
          run={() => setShowsOptions(!showsOptions)}
        >
          Options
        </Button>
        <IconButton
          icon="undo"
          label="Reset to the defaults"
          disabled={Object.keys(fields).length === 0}
          run={() => setView({ fields: {} })}
        />
      </div>
      {scope === 'document' && <WholePageChoice />}
      {showsOptions && (
        <TextOptions
          options={options}
          problems={{ ...problems, select: result?.selectProblem ?? '', exclude: result?.excludeProblem ?? '' }}
        />
      )}
      <div className="beside">
        <div>
          {hasOwnText ? (
            <OwnText
              ownText={mailText}
              request={compared}
              isShown={isComparing}
              onShow={setComparing}
              ruler={ruler}
              showsSpaces={showsSpaces}
            >
              {output}
            </OwnText>
          ) : (
            output()
          )}
        </div>
        {showsMail && (
          <div>
            <DrawnMail page={page} />
          </div>
        )}
      </div>
      {result && result.leftOut.total > 0 && (
        <LeftOutList {...result.leftOut} onSelected={keepElement} onSetBase={askForBase} />
      )}
      <div className="bar bar-foot">
        <CopyButton disabled={!result} text={currentText}>
          Copy
        </CopyButton>
        <Button
          disabled={!result}
          run={async () => download(await currentText(), withExtension(app().name, extension))}
        >
          Download .{extension}
        </Button>
        <CopyButton
          disabled={!result || page !== null}
          text={async () => requestCurrent('textAsCode', request, await fileHint())}
        >
          Copy as code
        </CopyButton>
        <span className="spacer" />
        {result && (
          <span className="hint">
            {plural(result.lineCount, 'line')}, {plural(result.wordCount, 'word')}
          </span>
        )}
      </div>
    </>
  );
}
