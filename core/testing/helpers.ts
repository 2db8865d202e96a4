import fc from 'fast-check';
import { Source, type DialectName, type Element, type Segment, type SourceOptions } from '../index.ts';
import { markup, SEEDED } from './markup.ts';

export const DIALECTS: readonly DialectName[] = ['jericho', 'html5'];

export const html5 = (text: string, options: SourceOptions = {}): Source =>
  new Source(text, { dialect: 'html5', ...options });

export const texts = (segments: Iterable<Segment>): string[] => Array.from(segments, String);

/** The hierarchy in brief, as in `ul(li li)`. */
export function outline(segment: Segment): string {
  const describe = (element: Element): string =>
    element.getChildElements().length > 0 ? `${element.name}(${outline(element)})` : element.name;
  return segment.getChildElements().map(describe).join(' ');
}

/** Runs a check on the same generated documents each time, with and without the optional tag types. */
export function forAnySource(dialect: DialectName, check: (source: Source, text: string) => void): void {
  const property = fc.property(markup, fc.boolean(), (text, hasAllTypes) => {
    const tagTypes = hasAllTypes ? (['server', 'php', 'mason', 'microsoft'] as const) : [];
    check(new Source(text, { dialect, tagTypes }), text);
  });
  fc.assert(property, SEEDED);
}
