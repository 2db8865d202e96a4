/** Where output goes, a piece at a time: a function, or anything with a `write` method, such as a Node stream. */
export type Sink = ((piece: string) => unknown) | { write(piece: string): unknown };

export function writerFor(sink: Sink): (piece: string) => unknown {
  return typeof sink === 'function' ? sink : (piece) => sink.write(piece);
}
