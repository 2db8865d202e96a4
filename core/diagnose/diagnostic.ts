export type Diagnostic = any;
export type DiagnosticCode = any;
export type Fix = any;
export type RelatedRange = any;
export type Severity = any;
