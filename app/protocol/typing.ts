/** The delimiters that a comment may have at one place. New comments take the first. */
export type Comments = readonly (readonly [open: string, close: string])[];
