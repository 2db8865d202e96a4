/** The package has no types of its own, and those of DefinitelyTyped lack this entry point. */
declare module 'css-tree/tokenizer' {
  export function tokenize(source: string, onToken: (type: number, begin: number, end: number) => void): void;

  export const tokenTypes: Readonly<
    Record<
      | 'EOF'
      | 'Ident'
      | 'Function'
      | 'AtKeyword'
      | 'Hash'
      | 'String'
      | 'Delim'
      | 'Number'
      | 'Percentage'
      | 'Dimension'
      | 'WhiteSpace'
      | 'CDO'
      | 'CDC'
      | 'Colon'
      | 'Semicolon'
      | 'Comma'
      | 'LeftSquareBracket'
      | 'RightSquareBracket'
      | 'LeftParenthesis'
      | 'RightParenthesis'
      | 'LeftCurlyBracket'
      | 'RightCurlyBracket'
      | 'Comment',
      number
    >
  >;
}
