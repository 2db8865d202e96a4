import { ANY_TAG, type Language } from '../language.ts';

export const XML: Language<'xml'> = {
  name: 'xml',
  title: 'XML, XHTML and SVG',
  extensions: ['.xml', '.xhtml', '.xht', '.svg', '.xsl', '.xslt', '.rss', '.atom', '.opf', '.mml'],
  delimiters: [],
  ownTags: /[A-Z]/,
  selfClosing: ANY_TAG,
  isXml: true,
};
