import { literalRemover } from './host-syntax.ts';
import { netSteps } from './keyword-blocks.ts';
import type { BlockKind, HostSyntax, OpenStep, Step } from './language.ts';

const TOKEN = /[{}();:]|(?<![\w$.>])[a-z]\w*/gi;
const LOOP = /^(?:for|foreach|while|do)$/;
const CHOICE = /^(?:if|else|elseif|switch|catch)$/;
const CONTINUES = /^(?:else|elseif|catch)$/;
const COLON_BLOCK_END = /^end(if|foreach|for|while|switch)$/;

function opening(keyword: string, key: string, closer: string): OpenStep {
  const kind: BlockKind = CHOICE.test(keyword) ? 'choice' : /^(?:try|using|lock|)$/.test(keyword) ? 'section' : 'loop';
  return { action: 'open', key, kind, closer, isSwitch: keyword === 'switch', continues: CONTINUES.test(keyword) };
}

/**
 * The blocks of a language with braces. A block that belongs to no keyword, such as a callback, counts as a loop.
 * @param closer how a statement is written, with `*` for its code
 * @param hasColonBlocks whether `if (…):` opens a block too, which `endif` closes
 */
export function braceSteps(syntax: HostSyntax, closer: string, hasColonBlocks = false): (code: string) => Step[] {
  const withoutLiterals = literalRemover(syntax);
  return (written) => {
    const code = withoutLiterals(written);
    const steps: Step[] = [];
    /** The first word of the statement, and how many of its parentheses are open. */
    let keyword = '';
    let depth = 0;
    let previous = '';
    for (const [match] of code.matchAll(TOKEN)) {
      const token = match.toLowerCase();
      if (token === '(' || token === ')') depth = Math.max(0, depth + (token === '(' ? 1 : -1));
      else if (token === '{' || token === '}') {
        steps.push(token === '{' ? opening(keyword, '{', closer.replace('*', '}')) : { action: 'close', key: '{' });
        [keyword, depth] = ['', 0];
      } else if (token === ':' && depth === 0) {
        const followsHead = hasColonBlocks && (previous === ')' || previous === 'else');
        if (keyword === 'case' || keyword === 'default' || (followsHead && CONTINUES.test(keyword))) {
          steps.push({ action: 'branch' });
        } else if (followsHead && (CHOICE.test(keyword) || LOOP.test(keyword))) {
          steps.push(opening(keyword, keyword, closer.replace('*', `end${keyword};`)));
        }
        keyword = '';
      } else if (token === ';' && depth === 0) keyword = '';
      else if (hasColonBlocks && COLON_BLOCK_END.test(token)) steps.push({ action: 'close', key: token.slice(3) });
      else if (keyword === '' && depth === 0 && token !== 'php') keyword = token;
      previous = token;
    }
    return netSteps(steps);
  };
}
