/* What works on the user's edits. A chunk of its own, loaded when one of its panels is first shown. */

export { describeForms } from '../forms/forms.ts';
export { planAsCode } from './code.ts';
export { listEdits } from './list.ts';
export { planFor } from './plan.ts';
