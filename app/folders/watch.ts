/**
 * Asks for a file's stamp in turns, which works on every file system and whichever way an editor saves. Calls `onChange`
 * at once, and then whenever the file has changed and come to rest, so never amid a save.
 */
export async function watchStamp(
  stamp: () => string | null | Promise<string | null>,
  interval: number,
  onChange: () => void,
  signal: AbortSignal,
): Promise<void> {
  let told = await stamp();
  let last = told;
  onChange();
  while (!signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, interval));
    const now = await stamp();
    if (now === last && now !== told && !signal.aborted) {
      told = now;
      onChange();
    }
    last = now;
  }
}
