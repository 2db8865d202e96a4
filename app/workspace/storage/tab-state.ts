import * as v from 'valibot';

const KEY = 'tagscope-tab';

const schema = v.partial(
  v.object({
    /** The record that this tab shows. */
    id: v.string(),
    /** The link that it came from, which a reload must not open over it again. */
    link: v.string(),
    /** The run of the launcher whose document this tab has already opened. */
    launch: v.string(),
    /** The launcher's secret, which is taken out of the address so that no shared link has it. */
    key: v.string(),
  }),
);
/** What one browser tab knows about itself across a reload. */
export type TabState = v.InferOutput<typeof schema>;

export function readTabState(): TabState {
  try {
    return v.parse(schema, JSON.parse(sessionStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

export function saveTabState(change: TabState): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ ...readTabState(), ...change }));
  } catch {
    // Without it, a reload opens the newest record.
  }
}
