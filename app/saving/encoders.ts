export type Encoder = (text: string) => Uint8Array<ArrayBuffer>;

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

function utf16Encoder(isLittleEndian: boolean): Encoder {
  return (text) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
    return new Uint8Array(view.buffer);
  };
}

/** A legacy encoder throws on a character that it lacks. Its tables are large, so they are loaded when needed. */
export async function encoderFor(name: string): Promise<Encoder> {
  if (name === 'utf-8') return (text) => new TextEncoder().encode(text);
  if (name.startsWith('utf-16')) return utf16Encoder(name === 'utf-16le');
  if (MULTI_BYTE.includes(name)) return (await import('@exodus/bytes/multi-byte.js')).createMultibyteEncoder(name);
  return (await import('@exodus/bytes/single-byte.js')).createSinglebyteEncoder(name);
}
