import type { ReactElement } from 'react';
import { offerUndo } from '../../actions/edits.ts';
import { changeText } from '../../editor/commands.ts';
import type { SafeFixes } from '../../protocol/problems.ts';
import { Button } from '../../widgets/buttons.tsx';
import { DiffPreview } from '../../widgets/DiffPreview.tsx';
import { describeUntried, plural } from '../../wording.ts';

export function whyNoSafeFixes(fixes: SafeFixes): string {
  if (fixes.refusal) return `Nothing was fixed, as ${fixes.refusal}.`;
  if (fixes.untried > 0) return describeUntried(fixes.untried);
  return 'No fix is safe: each is unsure, would change the tree that a browser builds, or may clash with what code or another file writes. Look at each before you apply it.';
}

/** All the safe fixes as one diff, which the user applies or leaves. */
export function SafeFixesView({ fixes, onClose }: { fixes: SafeFixes; onClose: () => void }): ReactElement {
  const counted = plural(fixes.count, 'fix', 'fixes');
  function apply(): void {
    changeText(fixes.edits);
    offerUndo(`Applied ${counted}. A browser builds the same tree as before.`);
  }
  return (
    <>
      <div className="scroll safe-fixes" role="group" aria-label="Safe fixes" tabIndex={0}>
        <p>
          These fixes are sure, and a browser builds the same tree after them.{' '}
          {fixes.untried > 0 && describeUntried(fixes.untried)}
        </p>
        <DiffPreview label="Preview of the safe fixes" preview={fixes.preview} />
      </div>
      <div className="bar bar-foot">
        <Button className="is-primary" autoFocus run={apply}>
          Apply {counted}
        </Button>
        <Button run={onClose}>Cancel</Button>
      </div>
    </>
  );
}
