/** What the scanner noticed on its way. The prose for each is in `diagnose/`. */
export const enum Fault {
  // The range starts at a `<` that was not read as a tag, and ends after the cause.
  RejectedByLessThan,
  RejectedByEndOfText,
  RejectedByThirdError,
  RejectedName,
  RejectedEndTag,
  RejectedWithoutCloser,
  RejectedUnknownType,
  EofInTag,
  MissingEndTagName,

  // A `<` that is plain text.
  InvalidFirstCharacter,
  EofBeforeTagName,

  // The range is a comment or a declaration, or a part of one.
  AbruptComment,
  IncorrectlyClosedComment,
  IncorrectlyOpenedComment,
  NestedComment,
  EofInComment,
  EofInDoctype,
  EofInCdata,
  CdataInHtml,
  QuestionMarkInsteadOfName,
  BogusEndTag,
  /** The `<!--` in a script that keeps the script from ending. */
  EofInScriptComment,

  // The range is the offending characters inside a tag.
  CharacterInAttributeName,
  CharacterInUnquotedValue,
  EqualsBeforeAttributeName,
  MissingAttributeValue,
  MissingWhitespace,
  SolidusInTag,
  EndTagWithAttributes,
  EndTagWithSolidus,
}

/** Whether the fault marks text that looks like a tag but was not read as one. */
export function isRejection(fault: Fault): boolean {
  return fault <= Fault.MissingEndTagName;
}

/** Every fault, in the order met. */
export interface FaultTable {
  count: number;
  code: Uint8Array;
  begin: Int32Array;
  end: Int32Array;
}
