import { useState, type ReactElement } from 'react';
import { share } from '../../actions/links.ts';
import { setPresentation } from '../../actions/teaching.ts';
import { Button } from '../../widgets/buttons.tsx';
import { Check, TextField } from '../../widgets/fields.tsx';
import { MAX_NOTE_LENGTH, MAX_TITLE_LENGTH } from '../../workspace/schema.ts';
import { useApp } from '../../workspace/store.ts';

export function ShareStep(): ReactElement {
  const presentation = useApp((state) => state.presentation);
  const [isOn, setOn] = useState(true);
  return (
    <div className="share-step">
      <TextField
        label="Title"
        maxLength={MAX_TITLE_LENGTH}
        value={presentation.title}
        onChange={(title) => setPresentation({ title })}
      />
      <label className="field">
        Note
        <textarea
          rows={3}
          maxLength={MAX_NOTE_LENGTH}
          value={presentation.note}
          onChange={(event) => setPresentation({ note: event.target.value })}
        />
      </label>
      <div className="wrapping">
        <Check checked={isOn} onChange={setOn}>
          Open in presentation mode
        </Check>
        <span className="spacer" />
        <Button icon="link" run={() => share({ presentation: { ...presentation, isOn } })}>
          Copy a link to this step
        </Button>
      </div>
    </div>
  );
}
