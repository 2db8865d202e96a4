import type { Language } from '../../templates/language.ts';
import { pairBlocks } from './blocks.ts';
import { findCode } from './find-code.ts';
import { maskCode } from './mask.ts';
import type { KnownCode, Template } from './template.ts';

export function readTemplate(text: string, language: Language, known?: KnownCode): Template {
  const { codes, verbatim } = known?.text === text ? known : findCode(text, language);
  const { branches, strays } = pairBlocks(text, codes);
  return { codes, branches, strays, verbatim, ...maskCode(text, codes, branches) };
}
