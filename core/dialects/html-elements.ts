import { hasTrait, isInlineName, Trait, type Dialect, type DialectName } from './dialect.ts';
import { dialectNamed } from './grammar.ts';
import { KNOWN_NAMES } from './names.ts';

type Names = (dialect?: DialectName) => string[];

function namesWhere(name: DialectName | undefined, test: (dialect: Dialect, id: number) => boolean): string[] {
  const dialect = dialectNamed(name);
  return KNOWN_NAMES.filter((_, id) => hasTrait(dialect, id, Trait.Html) && test(dialect, id)).sort();
}

const namesWith =
  (trait: Trait): Names =>
  (name) =>
    namesWhere(name, (dialect, id) => hasTrait(dialect, id, trait));

/** The names of the elements that a dialect knows, in alphabetical order. The dialect is `jericho` by default. */
export const HTMLElements = Object.freeze({
  getElementNames: namesWith(Trait.Html),
  getBlockLevelElementNames: namesWith(Trait.Block),
  getInlineLevelElementNames: (name?: DialectName): string[] => namesWhere(name, isInlineName),
  getEndTagForbiddenElementNames: namesWith(Trait.Void),
  getEndTagOptionalElementNames: namesWith(Trait.OptionalEnd),
  getEndTagRequiredElementNames: (name?: DialectName): string[] =>
    namesWhere(name, (dialect, id) => !hasTrait(dialect, id, Trait.Void | Trait.OptionalEnd)),
});
