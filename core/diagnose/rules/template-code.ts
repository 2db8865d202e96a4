import { CODE_SAMPLES } from '../../dialects/elements.ts';
import type { Code, Template } from '../../scan/template/template.ts';
import { LONE_CLOSER, UNREAD_OPENER } from '../../templates/any-engine.ts';
import type { Range } from '../../text/range.ts';
import type { Fix } from '../diagnostic.ts';
import { fix, insert, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const LOOK_BACK = 2000;
const IN_CODE_SAMPLE = new RegExp(`<(?:${CODE_SAMPLES.names.join('|')})\\b[^<]*$`, 'i');

/** Code without its closer, blocks without their end, and ends without their block. Only these fixes change code. */
export function templateCode(doc: ScannedDocument, report: Report): void {
  const { template } = doc.tables;
  if (!template) return;
  const findings = [...findBrokenCode(doc, template)];
  const faulty = new Set(findings.map(({ begin }) => begin));
  const restsOnFaults = doc.grammar.language!.isGuessed && template.codes.every(({ begin }) => faulty.has(begin));
  for (const finding of findings) {
    // A browser misreads `<?` and `<%` too, so those are a mistake in plain HTML as well.
    const isAnyway =
      finding.code === 'unclosed-server-tag' && /^<[?%]/.test(doc.written.slice(finding.begin, finding.end));
    if (!restsOnFaults || isAnyway) report(finding);
    else if (!isNamedInSentence(doc.written, finding.begin)) report(ifItIsCode(doc, finding));
  }
}

/** A delimiter that follows a word is most likely talked about. */
function isNamedInSentence(written: string, pos: number): boolean {
  return /\p{L}[:,]? $/u.test(written.slice(Math.max(0, pos - 3), pos));
}

/** Where broken code is the only sign of a language, the document may be plain HTML that mentions it. */
function ifItIsCode({ grammar }: ScannedDocument, finding: Finding): Finding {
  const message = `${finding.message} That matters only if this is a ${grammar.language!.title} template, and nothing else says so.`;
  return { ...finding, severity: 'warning', message };
}

function* findBrokenCode(doc: ScannedDocument, template: Template): Generator<Finding> {
  const { written, layout } = doc;
  for (const code of template.codes) if (code.unclosed) yield unclosedCode(doc, code);

  for (const { 0: closer, index: begin } of doc.text.matchAll(LONE_CLOSER)) {
    const end = begin + closer.length;
    if (!doc.grammar.language!.delimiters.some(({ close }) => close === closer)) continue;
    const before = doc.text.slice(Math.max(0, begin - LOOK_BACK), begin);
    if (UNREAD_OPENER.test(before) || IN_CODE_SAMPLE.test(before)) continue;
    if (!doc.isText(begin) && !doc.isInTag(begin)) continue;
    yield {
      code: 'stray-block-end',
      begin,
      end,
      message: `This ${closer} closes no code. Its opener may be missing.`,
      certainty: 'likely',
    };
  }

  // A tag library's blocks look like elements, and have the codes of elements.
  const isTag = ({ begin }: Code): boolean => /^<\/?[a-z]/i.test(written.slice(begin, begin + 3));
  const paired = pairedAtRunTime(doc, template);
  for (const branch of template.branches) {
    const { opener, closer, closerText, branches } = branch.block;
    if (closer || branch !== branches.at(-1) || opener.unclosed || paired.has(opener)) continue;
    const statement = statementIn(written, ...branch.block.lastOpened) ?? opener;
    yield {
      code: isTag(opener) ? 'missing-end-tag' : 'unclosed-block',
      begin: statement.begin,
      end: statement.end,
      message: `The block that ${clip(written, statement.begin, statement.end)} opens is never ended with ${closerText}, so the template does not compile.`,
      certainty: 'likely',
      fix: fix(`Add ${closerText}`, layout.closing(opener, branch.end, closerText)),
    };
  }
  for (const code of new Set(template.strays)) {
    if (paired.has(code)) continue;
    const { begin, end } =
      statementIn(written, code, code.actions.findLast(({ type }) => type !== 'open')?.offset) ?? code;
    const quoted = clip(written, begin, end);
    const isEnd = code.actions.length === 1 && code.actions[0].type === 'close';
    // Other statements may stand in the same piece of code.
    const standsAlone = isEnd && !/[;\n=(]./s.test(written.slice(code.contentBegin, code.contentEnd).trim());
    yield {
      code: isTag(code) ? 'stray-end-tag' : 'stray-block-end',
      begin,
      end,
      message: `${quoted} has no block to ${isEnd ? 'end' : 'continue'}, so the template does not compile.`,
      certainty: 'likely',
      fix: standsAlone ? fix(`Remove ${clip(written, code.begin, code.end)}`, layout.removal(code)) : null,
    };
  }
}

/** The rest of the line from a statement on, if that is not the first line of its code. */
function statementIn(written: string, code: Code, offset = 0): Range | null {
  const begin = code.begin + offset;
  if (!written.slice(code.begin, begin).includes('\n')) return null;
  return { begin, end: begin + /^.*/.exec(written.slice(begin, code.contentEnd))![0].trimEnd().length };
}

/** The openers and closers that are each under a condition, and fit together when both are run. */
function pairedAtRunTime(doc: ScannedDocument, { branches, strays }: Template): Set<Code> {
  const [paired, pattern] = [new Set<Code>(), doc.grammar.language!.pairsAtRunTime];
  const isConditional = ({ begin, end }: Code): boolean =>
    pattern?.test(doc.written.slice(begin, end)) === true && doc.branchAt(begin)?.block.kind === 'choice';
  const openers = branches.filter(({ block }) => !block.closer).map(({ opener }) => opener);
  const open: Code[] = [];
  for (const code of [...openers, ...strays].filter(isConditional).sort((a, b) => a.begin - b.begin)) {
    if (code.actions[0].type === 'open') open.push(code);
    else if (open.length > 0) paired.add(code).add(open.pop()!);
  }
  return paired;
}

function unclosedCode({ written }: ScannedDocument, code: Code): Finding {
  const { begin, contentBegin } = code;
  const closer = code.unclosed!.close!;
  const message = `This ${clip(written, begin, contentBegin)} is not closed with ${closer}, so the code runs on into the page.`;
  return {
    code: 'unclosed-server-tag',
    begin,
    end: contentBegin,
    message,
    certainty: 'likely',
    fix: closingFix(written, code, closer),
  };
}

/** Completes half a closer, or adds a whole one where the code clearly ends. */
function closingFix(written: string, { contentBegin, end }: Code, closer: string): Fix | null {
  const content = written.slice(contentBegin, end);
  const title = `Close it with ${closer}`;
  if (content.trim() === '' || (/[\r\n]/.test(content) && !/[;:{}>%)]$/.test(content))) return null;
  if (closer.length === 2 && content.endsWith(closer[0])) return fix(title, insert(end, closer[1]));
  if (closer.length > 1 && content.endsWith(closer.at(-1)!)) return fix(title, insert(end - 1, closer.slice(0, -1)));
  return fix(title, insert(end, (/^\s/.test(content) ? ' ' : '') + closer));
}
