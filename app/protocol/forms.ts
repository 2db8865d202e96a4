import type { FormControlType, Range } from '../../core/index.ts';
import type { Page, Place } from './places.ts';

export interface ControlView {
  readonly type: FormControlType;
  /** The type as it is written, such as `email`. */
  readonly kind: string;
  readonly range: Range;
  readonly hasServerTag: boolean;
  /** Its values before any edit. */
  readonly firstValues: readonly string[];
  readonly isDisabled: boolean;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

export interface FieldView {
  readonly name: string;
  readonly place: Place;
  /** The start tag of its first control, which anchors an edit. */
  readonly startTag: Range;
  readonly controls: readonly ControlView[];
}

/** A control that gives no entry, or a form that a browser does not make. */
export interface OmissionRow extends Place {
  readonly label: string;
  readonly reason: string;
}

export interface FormsView extends Page<FieldView> {
  readonly forms: readonly { readonly label: string; readonly place: Place | null }[];
  readonly formIndex: number;
  readonly omissions: Page<OmissionRow>;
  readonly urlEncoded: string;
  readonly json: string;
}
