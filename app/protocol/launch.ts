import * as v from 'valibot';

export const launchSchema = v.object({ id: v.string(), name: v.string(), charset: v.nullable(v.string()) });
/** What the `tagscope` command tells the page, as launch.json, about the document that it was given. */
export type Launch = v.InferOutput<typeof launchSchema>;
