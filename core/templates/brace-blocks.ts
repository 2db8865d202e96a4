import { literalRemover } from './host-syntax.ts';
import { netActions } from './keyword-blocks.ts';
import type { BlockKind, HostSyntax, OpenAction, BlockAction } from './language.ts';

const TOKEN = /::|[{}();:]|(?<![\w$.>]|::)(?:else\s+if\b|[a-z]\w*)/gi;
const CHOICE = /^(?:if|else|elseif|switch|catch)$/;
const SECTION = /^(?:try|finally|using|lock|declare|namespace|)$/;
const CONTINUES = /^(?:else|elseif|catch)$/;
/** Statements whose parentheses are followed by a body. */
const HAS_HEAD = /^(?:if|elseif|for|foreach|while|switch|declare)$/;
const COLON_BLOCK_END = /^end(?:if|foreach|for|while|switch|declare)$/;
const BODY = /\s*[{:]/y;

function kindOf(keyword: string): BlockKind {
  if (keyword === 'function') return 'definition';
  return CHOICE.test(keyword) ? 'choice' : SECTION.test(keyword) ? 'section' : 'loop';
}

function opening(keyword: string, key: string, closer: string, offset: number): OpenAction {
  const [isSwitch, continues] = [keyword === 'switch', CONTINUES.test(keyword)];
  return { type: 'open', key, kind: kindOf(keyword), closer, isSwitch, continues, offset };
}

/**
 * The blocks of a language with braces. A block that belongs to no keyword, such as a callback, counts as a loop.
 * @param closer how a statement is written, with `*` for its code
 * @param hasColonBlocks whether `if (…):` opens a block too, which `endif` closes
 */
export function braceActions(
  syntax: HostSyntax,
  closer: string,
  hasColonBlocks = false,
): (code: string) => BlockAction[] {
  const withoutLiterals = literalRemover(syntax, true);
  return (written) => {
    const code = withoutLiterals(written);
    const actions: BlockAction[] = [];
    /** The first word of the statement, and how many of its parentheses are open. */
    let keyword = '';
    let depth = 0;
    let keywordAt = 0;
    /** Where the head of the statement ends: `if (…)`, or `else`. A colon opens a block only there. */
    let headEnd = -1;
    /** The statements around the braces that are open. One goes on after them if they stand in its parentheses. */
    const outer: [keyword: string, depth: number][] = [];
    function endHead(pos: number): void {
      headEnd = BODY.lastIndex = pos;
      // Without braces, the body is the next statement.
      if (!BODY.test(code)) keyword = '';
    }
    for (const { 0: match, index } of code.matchAll(TOKEN)) {
      const token = match.toLowerCase().replace(/\s+/, '');
      if (token === '(') depth++;
      else if (token === ')') {
        depth = Math.max(0, depth - 1);
        if (depth === 0 && HAS_HEAD.test(keyword)) endHead(index + 1);
      } else if (token === '{') {
        actions.push(opening(keyword, '{', closer.replace('*', '}'), keyword ? keywordAt : index));
        outer.push(depth > 0 ? [keyword, depth] : ['', 0]);
        [keyword, depth] = ['', 0];
      } else if (token === '}') {
        actions.push({ type: 'close', key: '{', offset: index });
        [keyword, depth] = outer.pop() ?? ['', 0];
      } else if (depth > 0 || token === '::' || token === 'php') continue;
      else if (token === ':') {
        const followsHead =
          hasColonBlocks && keyword !== '' && headEnd >= 0 && code.slice(headEnd, index).trim() === '';
        if (keyword === 'case' || keyword === 'default' || (followsHead && CONTINUES.test(keyword))) {
          actions.push({ type: 'branch', offset: keywordAt });
        } else if (followsHead)
          actions.push(opening(keyword, keyword, closer.replace('*', `end${keyword};`), keywordAt));
        [keyword, headEnd] = ['', -1];
      } else if (token === ';') keyword = '';
      else if (keyword === '' && hasColonBlocks && COLON_BLOCK_END.test(token))
        actions.push({ type: 'close', key: token.slice(3), offset: index });
      else if (keyword === '' || token === 'function') {
        [keyword, keywordAt] = [token, index];
        if (token === 'else') endHead(index + token.length);
      }
    }
    return netActions(actions);
  };
}
