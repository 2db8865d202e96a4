/** The package has no types of its own, and those of DefinitelyTyped lack these entry points. */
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
      | 'Url'
      | 'BadUrl'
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

declare module 'css-tree/utils' {
  /** Each takes the text of a token, and gives what it stands for. */
  export const ident: { decode(text: string): string };
  export const string: typeof ident;
  export const url: typeof ident;
}
