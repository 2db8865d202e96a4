/** Where columns of numbers are kept. Each comes filled with zeros. */
export interface Memory {
  ints(length: number): Int32Array;
  bytes(length: number): Uint8Array;
  floats(length: number): Float64Array;
}

/** Each column is new, and lives for as long as it is used. */
export const FRESH: Memory = {
  ints: (length) => new Int32Array(length),
  bytes: (length) => new Uint8Array(length),
  floats: (length) => new Float64Array(length),
};

const ALIGNMENT = 8;
const HEADROOM = 1.25;
const MAX_WASTE = 4;

/**
 * One block for work that is done again and again. Getting new memory from the system can take longer than
 * the pass that fills it.
 */
export class Arena implements Memory {
  private block = new ArrayBuffer(0);
  private used = 0;

  /**
   * Takes back every column that was given out, and fits the block to what they needed.
   * If the block went to another thread with them, a spare one can take its place.
   */
  reset(block: ArrayBuffer = this.block): this {
    const { used } = this;
    const fits = used <= block.byteLength && block.byteLength < used * MAX_WASTE;
    this.block = fits ? new Uint8Array(block).fill(0).buffer : new ArrayBuffer(Math.ceil(used * HEADROOM));
    this.used = 0;
    return this;
  }

  ints(length: number): Int32Array {
    return new Int32Array(...this.take(length * Int32Array.BYTES_PER_ELEMENT), length);
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(...this.take(length), length);
  }

  floats(length: number): Float64Array {
    return new Float64Array(...this.take(length * Float64Array.BYTES_PER_ELEMENT), length);
  }

  private take(size: number): [buffer: ArrayBuffer, offset: number] {
    const offset = this.used;
    this.used += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return this.used <= this.block.byteLength ? [this.block, offset] : [new ArrayBuffer(size), 0];
  }
}
