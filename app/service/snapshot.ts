import { Source, type Diagnostic, type Range, type SourceOptions } from '../../core/index.ts';
import {
  diagnosticsOf,
  examine,
  LANGUAGES,
  readLike,
  type Diagnosis,
  type KnownCode,
  type Parsed,
  summarise,
  type Summary,
} from '../../core/inspect.ts';
import { diagnoseParts, hasParts } from '../mail/joined-parts.ts';
import type { NamedParserOptions, ParserOptions } from '../protocol/schema.ts';
import type { OpenProject } from './open-project.ts';
import type { ProjectService } from './project.ts';

/** A link can name a language that this version does not have, which is then detected. */
function optionsFor({ language, ...rest }: ParserOptions): SourceOptions {
  if (language === undefined) return rest;
  return {
    ...rest,
    language: language === 'html' ? language : (LANGUAGES.find(({ name }) => name === language)?.name ?? 'auto'),
  };
}

/** A document is alone, a file of a project, or a page that is put together from such files. */
interface Setting {
  readonly inProject?: { readonly project: OpenProject; readonly path: string };
  readonly knownCode?: KnownCode;
}

/** One version of the document. What is worked out from it is remembered, and goes when the version does. */
export class Snapshot {
  private readonly cache = new Map<string, { key: unknown; value: unknown }>();

  constructor(
    readonly text: string,
    readonly options: NamedParserOptions,
    readonly ignored: readonly Range[],
    private readonly setting: Setting = {},
  ) {}

  /** Its path in its project, if it has one. */
  get path(): string | null {
    return this.setting.inProject?.path ?? null;
  }

  /** The project, with this version of the file in it. */
  get service(): ProjectService | null {
    const { inProject } = this.setting;
    return inProject?.project.with({ path: inProject.path, snapshot: this }) ?? null;
  }

  /** The shared source, fully parsed, so that no answer depends on what was asked before. */
  get source(): Source {
    return this.memoise('source', null, () => {
      const source = this.newSource();
      source.state.parse();
      return source;
    });
  }

  /** The one search that gives both the problems and the tree as meant. */
  get diagnosis(): Diagnosis {
    return this.memoise('diagnosis', null, () => examine(this.source));
  }

  get diagnostics(): Diagnostic[] {
    return this.memoise('diagnostics', null, () => this.service?.problemsOf(this.path!) ?? this.ownDiagnostics);
  }

  /** Those that it has by itself, whatever its project says. */
  get ownDiagnostics(): Diagnostic[] {
    return this.memoise('own diagnostics', null, () =>
      hasParts(this.text) ? diagnoseParts(this.source) : diagnosticsOf(this.source, this.diagnosis),
    );
  }

  /** What the project needs to know of it. */
  get summary(): Summary {
    return this.memoise('summary', null, () => summarise(this.diagnosis));
  }

  get parsed(): Parsed {
    return this.source.state.parse();
  }

  /** A source that is not parsed yet, for work that changes its state. */
  newSource(options: ParserOptions = this.options): Source {
    const { knownCode } = this.setting;
    const source = new Source(this.text, { ...optionsFor(options), ...(knownCode && { knownCode }) });
    for (const { begin, end } of this.ignored) source.ignoreWhenParsing(begin, end);
    return source;
  }

  /** Another version of the document, in the same language even if its content now suggests another. */
  withText(text: string, ignored: readonly Range[] = []): Snapshot {
    const { language } = readLike(this.source, text).options;
    return new Snapshot(text, { ...this.options, language }, ignored);
  }

  /** Keeps one value for each slot, and makes it anew when the key differs. */
  memoise<T>(slot: string, key: unknown, make: () => T): T {
    const known = this.cache.get(slot);
    if (known && known.key === key) return known.value as T;
    const value = make();
    this.cache.set(slot, { key, value });
    return value;
  }
}
