import type { FormControlType, Range } from '../../core/index.ts';
import type { RowsInView, Place } from './places.ts';

/** What a control holds: its text if it takes any, and which of its choices are chosen, by their indexes. */
export interface ControlState {
  readonly text: string | null;
  readonly chosen: readonly number[];
}

export interface ControlView {
  readonly type: FormControlType;
  /** The type as it is written, such as `email`. */
  readonly kind: string;
  readonly range: Range;
  /** It anchors an edit of the control. That of the first control also anchors an edit of the field. */
  readonly startTag: Range;
  /** Whether code writes its text, or decides what is chosen. */
  readonly isSetByCode: boolean;
  /** What it holds without an edit of its own. */
  readonly state: ControlState;
  readonly isDisabled: boolean;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

export interface FieldView {
  readonly name: string;
  readonly place: Place;
  /** Whether a later edit of an attribute undoes what was filled in. */
  readonly isOverruled: boolean;
  readonly controls: readonly ControlView[];
}

/** Why a control gives no entry or another than it holds, or why a browser does not make a form. */
export interface ReasonRow extends Place {
  readonly label: string;
  readonly reason: string;
}

export interface FormsView extends RowsInView<FieldView> {
  readonly forms: readonly { readonly label: string; readonly place: Place | null }[];
  readonly formIndex: number;
  readonly omissions: RowsInView<ReasonRow>;
  readonly alterations: RowsInView<ReasonRow>;
  /** The encoding that the form is sent in. */
  readonly encoding: string;
  readonly urlEncoded: string;
  readonly json: string;
}
