import { asciiLower } from '../../text/chars.ts';
import { escapeLessThan, fix, insert, repairedByFix, type Misreading } from '../finding.ts';
import { isHtmlName, type ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const ADDRESS = /^<(?:[\w.+-]+@[\w.-]+|[a-z]+:\/\/[^\s<>"]+)>/i;
const NAME_AND_ATTRIBUTE =
  /^<([a-z][a-z\d]{0,9}?)(class|id|style|href|src|alt|type|name|value|rel|for|title|action|width|lang|data-[\w-]+)=/i;
const MAX_LENGTH = 300;

/** A start tag at `begin` whose name is no name: an address in angle brackets, or a name and an attribute in one. */
export function runOnName({ text, isHtml5 }: ScannedDocument, begin: number): Misreading | null {
  const written = text.slice(begin, begin + MAX_LENGTH);
  const address = ADDRESS.exec(written)?.[0];
  if (address) {
    const end = begin + address.length;
    const message = isHtml5
      ? `${clip(address)} is read as a tag, so a browser does not show the address.`
      : `${clip(address)} is rejected as a tag because of its name. A browser takes it for one and hides the address.`;
    const code = isHtml5 ? 'text-read-as-tag' : 'rejected-tag';
    return repairedByFix({ code, begin, end, message, fix: escapeLessThan(begin) }, end);
  }
  const [, name, attribute] = NAME_AND_ATTRIBUTE.exec(written) ?? [];
  if (!name || !isHtmlName(asciiLower(name))) return null;
  const gap = begin + 1 + name.length;
  const end = gap + attribute.length;
  const message = `There is no space between ${name} and ${attribute}, so this is not read as a <${name}> tag.`;
  const code = isHtml5 ? 'misspelt-tag' : 'rejected-tag';
  return repairedByFix({ code, begin, end, message, fix: fix('Add a space', insert(gap, ' ')) }, end);
}
