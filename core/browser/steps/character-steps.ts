import { Token } from 'parse5';
import { clip } from '../../diagnose/wording.ts';
import type { Source } from '../../model/source.ts';
import { codePointName } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import type { Instruction } from '../browser-tokenizer.ts';
import { servedText } from '../served-text.ts';
import { explain } from './explain.ts';
import { stateOf } from './parser-state.ts';
import { Recorder } from './recorder.ts';
import type { CharacterStep, TokenSoFar } from './step.ts';
import { modeName, tokenizerTerm } from './terms.ts';
import { purposeOf, type Stretch } from './tokenizer-states.ts';
import { WatchedTokenizer } from './watched-tokenizer.ts';

const { TokenType } = Token;
const MAX_FIELDS = 12;

const NAMES: Readonly<Record<string, string>> = { ' ': 'The space', '\t': 'The tab', '': 'The end of the text' };

/** A surrogate pair is one character, and so is CRLF. */
function characterAt(text: string, wanted: number): Range {
  const isPair = (pos: number): boolean => text.codePointAt(pos)! > 0xffff || text.startsWith('\r\n', pos);
  const pos = Math.max(Math.min(wanted, text.length), 0);
  const begin = pos > 0 && isPair(pos - 1) ? pos - 1 : pos;
  return { begin, end: Math.min(begin + (isPair(begin) ? 2 : 1), text.length) };
}

function subjectOf(character: string): string {
  if (/^[\r\n]/.test(character)) return 'The line end';
  if (/[\p{L}\p{N}]/u.test(character)) return `The “${character}”`;
  return (
    NAMES[character] ?? `The ${/[\p{C}\p{Z}]/u.test(character) ? codePointName(character.codePointAt(0)!) : character}`
  );
}

/** Of a long value it is the end that grows. */
const latest = (value: string): string => (value.length > 60 ? `…${value.slice(-59)}` : value);

function instructionOf(written: string): TokenSoFar {
  const [, target, data] = /^\?([\w-]*)\s*([^]*?)\??$/.exec(written)!;
  return {
    kind: 'processing instruction',
    fields: [
      ['target', latest(target)],
      ['data', latest(data)],
    ],
  };
}

function describe(token: Token.Token & Instruction): TokenSoFar | null {
  if ('tagName' in token) {
    const attributes = token.attrs.slice(-MAX_FIELDS).map(({ name, value }) => [latest(name), latest(value)] as const);
    const kind = `${token.selfClosing ? 'self-closing ' : ''}${token.type === TokenType.START_TAG ? 'start' : 'end'} tag`;
    return { kind, name: latest(token.tagName), fields: attributes };
  }
  if (token.type === TokenType.COMMENT)
    return token.target ? instructionOf(token.data) : { kind: 'comment', fields: [['data', latest(token.data)]] };
  if (token.type !== TokenType.DOCTYPE) return null;
  const identifiers = Object.entries({ public: token.publicId, system: token.systemId });
  const fields = identifiers.flatMap(([label, value]) => (value === null ? [] : [[label, latest(value)] as const]));
  return { kind: 'doctype', name: latest(token.name ?? ''), fields };
}

function tokenIn(part: string, state: string): TokenSoFar | null {
  if (state.endsWith('end tag name')) return { kind: 'end tag', name: latest(part.toLowerCase()), fields: [] };
  return state.includes('processing instruction') ? instructionOf(part) : null;
}

/** The stretches that hold a character and the one before it. Only a parse can tell. */
function stretchesAt(text: string, { begin, end }: Range): (Stretch | undefined)[] {
  const scout = new WatchedTokenizer(new Recorder(() => true), text);
  scout.runTo(end);
  return [scout.stretchOf(begin - 1), scout.stretchOf(begin)];
}

/** What a browser's tokenizer does with the character at a position, or with the end of the text. */
export function characterStep(source: Source, pos: number): CharacterStep {
  const text = servedText(source);
  const { begin, end } = characterAt(text, pos);
  const [earlier, stretch] = stretchesAt(text, { begin, end });
  const explained: ReturnType<typeof explain>[] = [];
  let isThere = false;
  const parser = new Recorder((effects, recorder) => {
    if (isThere && !('chars' in effects.token)) explained.push(explain(effects, recorder));
    return true;
  });
  const tokenizer = new WatchedTokenizer(parser, text);

  // Within a stretch parse5 stays at its start, and catches up with the character that follows it.
  tokenizer.runTo(earlier?.begin ?? begin);
  const stateBefore = earlier?.stateAfter(text.slice(earlier.begin, begin)) ?? tokenizer.stateName;
  const modeBefore = modeName(parser.insertionMode);
  isThere = true;
  tokenizer.runTo(stretch?.begin ?? (begin === end ? Infinity : end));
  const part = stretch ? text.slice(stretch.begin, end) : '';
  const state = stretch?.stateAfter(part) ?? tokenizer.stateName;

  const { tokens, errors } = tokenizer.log;
  const whole = tokens.map(describe).find(Boolean) ?? null;
  const pending =
    begin === end ? null : (tokenIn(part, stretch ? state : '') ?? (tokenizer.token && describe(tokenizer.token)));
  const emitted = tokens.map((token) => ('chars' in token ? token.chars : '')).join('');
  const subject = subjectOf(text.slice(begin, end));
  const move = state === stateBefore ? 'keeps the tokenizer in' : 'switches the tokenizer to';
  const sentences = [
    begin === end ? `${subject} comes in the ${stateBefore} state.` : `${subject} ${move} the ${state} state.`,
    errors.includes('eof-in-tag') && 'The unfinished tag is thrown away.',
    emitted.trim() !== '' && `"${clip(emitted)}" is handed on as text.`,
    whole ? `The ${whole.kind} is complete.` : begin < end && `Here ${purposeOf(state)}.`,
    ...explained.map(({ sentence }) => sentence),
  ];
  return {
    begin,
    end,
    index: begin,
    count: text.length + 1,
    sentence: sentences.filter(Boolean).join(' '),
    terms: [tokenizerTerm(state), ...explained.flatMap(({ terms }) => terms)].filter(
      (term, at, all) => all.findIndex(({ name }) => name === term.name) === at,
    ),
    modeBefore,
    mode: modeName(parser.insertionMode),
    documentMode: parser.document.mode,
    ...stateOf(parser, tokens.length > 0 ? parser.effects : null, text),
    tokenizer: {
      stateBefore,
      state,
      token: whole ?? pending,
      isComplete: whole !== null,
      errors: [...new Set(errors)],
    },
  };
}
