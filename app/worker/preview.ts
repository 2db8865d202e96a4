import { OutputDocument, Source } from '../../core/index.ts';
import { servedText, TEXT_ONLY_LOADERS, VOID_LOADERS } from '../../core/inspect.ts';
import type { Snapshot } from '../service/snapshot.ts';

/*
 * The frame's sandbox stops scripts, and the policy below stops requests. A policy does not cover everything, though
 * (preconnect hints, for one), so the markup that could reach out is also taken apart before a browser sees it.
 */

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** `inert` keeps links from being followed, or warmed up when the pointer nears them. */
const PREFIX = `<!doctype html><html inert><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;

const ADDRESS_ATTRIBUTES = /^(?:src|srcset|srcdoc|poster|background|data|ping|action|formaction|href|xlink:href)$/;

const anyOf = ({ names }: { names: string[] }): string => `(?:${names.join('|')})(?=[\\s/>])`;

/** Works on the text alone, so it holds however a browser's reading differs from ours. */
function disarm(html: string): string {
  // Elements that parse alike and do nothing: basefont is void, and noframes hides its text.
  return html
    .replace(new RegExp(`<${anyOf(VOID_LOADERS)}`, 'gi'), '<basefont')
    .replace(new RegExp(`(</?)${anyOf(TEXT_ONLY_LOADERS)}`, 'gi'), '$1noframes');
}

const withoutAddresses = (css: string): string =>
  css.replace(/url\((?!\s*["']?(?:data:|#))|@import|image-set\(/gi, (found) => found.replace(/[a-z]/i, 'x-$&'));

/** The page as a browser would get it, for a frame in which nothing may run or load. */
export function previewOf({ source: read }: Snapshot): string {
  const source = new Source(servedText(read), { dialect: 'html5' });
  const output = new OutputDocument(source);
  for (const tag of source.getAllStartTags()) {
    if (tag.name === 'style') output.replace(tag.element.content, withoutAddresses(tag.element.content.toString()));
    for (const { key, value, nameSegment, valueSegment } of tag.attributes ?? []) {
      if (!valueSegment) continue;
      if (key === 'style') output.replace(valueSegment, withoutAddresses(valueSegment.toString()));
      else if (tag.name === 'a' && key === 'href') output.replace(valueSegment, 'about:blank');
      else if (ADDRESS_ATTRIBUTES.test(key) && !/^(?:data:image\/|#)/i.test(value!))
        output.insert(nameSegment.begin, 'data-');
    }
  }
  return PREFIX + disarm(output.toString());
}
