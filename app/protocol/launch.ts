import * as v from 'valibot';
import type { Settings } from '../folders/settings.ts';

export const launchSchema = v.object({
  id: v.string(),
  name: v.string(),
  charset: v.nullable(v.string()),
  /** What it was given on disk, if anything. The id is the same in each run on that path. */
  root: v.nullish(
    v.object({
      id: v.string(),
      isFolder: v.boolean(),
      /** Its whole path. Only a page that has the key is told. */
      location: v.nullish(v.string()),
      /** With `/`, from the folder where the command ran. `null` if it is outside that. */
      pathFromCommand: v.nullish(v.string()),
    }),
  ),
});
/** What the `tagscope` command tells the page, as launch.json, about what it was given. */
export type Launch = v.InferOutput<typeof launchSchema>;

/** A file of a folder. Its version changes whenever it does. */
export interface Listed {
  readonly path: string;
  readonly version: string;
  /** The one that its project gives it, if that does. */
  readonly language?: string;
}

export interface FolderListing {
  readonly files: readonly Listed[];
  readonly settings: Settings;
  /** What is wrong with the settings, which then do not count. */
  readonly settingsProblem: string | null;
  /** Which templates are not read, as a sentence. */
  readonly unread: string | null;
}
