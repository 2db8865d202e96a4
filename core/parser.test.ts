import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { InputError, Parser, type ParserInput } from './index.ts';

const PAGE = '<p>café 🎂';
const bytes = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
const latin1 = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(text, (character) => character.charCodeAt(0));

function streamOf(chunks: (Uint8Array | string)[]): ReadableStream<Uint8Array | string> {
  return new ReadableStream({
    pull: (controller) => (chunks.length > 0 ? controller.enqueue(chunks.shift()!) : controller.close()),
  });
}

/** A server on the loopback address that lives as long as the test. */
async function serve(answer: (response: ServerResponse) => void): Promise<URL> {
  const server = createServer((_, response) => answer(response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/page.html`);
}

test.each<[string, ParserInput]>([
  ['a string', PAGE],
  ['bytes', bytes(PAGE)],
  ['an ArrayBuffer', bytes(PAGE).buffer],
  ['a Blob', new Blob([PAGE])],
  ['a Response', new Response(PAGE)],
  ['a stream that splits characters', streamOf([...bytes(PAGE)].map((byte) => Uint8Array.of(byte)))],
  ['a Node stream', Readable.from([...bytes(PAGE)].map((byte) => Buffer.of(byte)))],
  ['a stream of strings that splits a pair', streamOf(PAGE.split(''))],
])('a parser takes %s', async (_, input) => {
  const source = await new Parser({ dialect: 'html5' }).parse(input);
  expect([String(source), source.dialect]).toEqual([PAGE, 'html5']);
});

test('every listener hears each document by its name, until it is removed', async () => {
  const parser = new Parser({ dialect: 'html5' });
  const heard: string[] = [];
  const stop = parser.addListener(({ begin }, source) => heard.push(`1 ${source.name} ${begin}`));
  parser.addListener(({ begin }, source) => heard.push(`2 ${source.name} ${begin}`));
  await parser.parse(new File(['<!doctype html></b>'], 'a.html'));
  stop();
  await parser.parse('<!doctype html></b>', { name: 'b.html' });
  expect(heard).toEqual(['1 a.html 15', '2 a.html 15', '2 b.html 15']);
});

test('bad options and bad input are named', async () => {
  expect(() => new Parser({ maxBytes: -1 })).toThrow('maxBytes must be 0 or more');
  expect(() => new Parser({ encoding: 'utf-9' })).toThrow('Unknown encoding');
  await expect(new Parser().parse(null as never)).rejects.toThrow('A Parser takes a string, bytes');
});

describe('what is not text is refused', () => {
  test.each([
    ['a PNG image', '\x89PNG\r\n\x1a\n'],
    ['a JPEG image', '\xff\xd8\xff\xe0'],
    ['a PDF document', '%PDF-1.7'],
    ['a zip archive', 'PK\x03\x04'],
    ['in UTF-32', '\xff\xfe\0\0<\0\0\0'],
    ['binary data', '\x01\x02\x03\x04\x05\x06\x07\x08'],
  ])('%s', async (kind, start) => {
    const refusal = new Parser().parse(latin1(start), { name: 'a.html' });
    await expect(refusal).rejects.toMatchObject({
      code: 'not-text',
      message: expect.stringMatching(`^a.html .*${kind}`),
    });
  });

  test('but not a page with a stray NUL, or one whose encoding is given', async () => {
    expect((await new Parser().parse(latin1('<p>a\0b'))).length).toBe(6);
    expect((await new Parser().parse(latin1('%PDF-'), { encoding: 'utf-8' })).length).toBe(5);
  });
});

describe('the limit', () => {
  const parser = new Parser({ maxBytes: 1000 });
  const TOO_LARGE = { code: 'too-large', message: expect.stringContaining('the limit is 1 kB') };

  test.each<(text: string) => ParserInput>([String, bytes, (text) => new Blob([text]), (text) => new Response(text)])(
    'lets the last byte through and no more (%#)',
    async (make) => {
      expect((await parser.parse(make('a'.repeat(1000)))).length).toBe(1000);
      await expect(parser.parse(make('a'.repeat(1001)))).rejects.toMatchObject(TOO_LARGE);
    },
  );

  test('is 50 MB by default', async () => {
    await expect(new Parser().parse(new Uint8Array(50_000_001))).rejects.toThrow('the limit is 50 MB');
  });

  test('stops an endless stream', async () => {
    let pulls = 0;
    let reason: unknown;
    const endless = new ReadableStream(
      {
        pull: (controller) => controller.enqueue(bytes(String(++pulls).repeat(400))),
        cancel: (why) => void (reason = why),
      },
      { highWaterMark: 0 },
    );
    await expect(parser.parse(endless)).rejects.toMatchObject(TOO_LARGE);
    expect([pulls, reason instanceof InputError]).toEqual([3, true]);
  });

  test.each([
    ['passes it', {}, 2000],
    ['announces more', { 'content-length': 5000 }, 1],
  ])('hangs up on a server that %s', async (_, headers, size) => {
    let closed: Promise<unknown> | undefined;
    const url = await serve((response) => {
      closed = once(response, 'close');
      response.writeHead(200, headers).write('a'.repeat(size));
    });
    await expect(parser.parse(url)).rejects.toMatchObject(TOO_LARGE);
    await expect(closed).resolves.toEqual([]);
  });
});

describe('a URL', () => {
  test('gives the name and the charset', async () => {
    const url = await serve((response) =>
      response.setHeader('content-type', 'text/html; charset="KOI8-R"').end(latin1('\xc4\xc1')),
    );
    const source = await new Parser().parse(url);
    expect([String(source), source.name, source.encoding]).toEqual([
      'да',
      url.href,
      { name: 'koi8-r', from: 'transport' },
    ]);
  });

  test.each<[string, (response: ServerResponse) => void]>([
    ['status 404', (response) => response.writeHead(404).end()],
    ['could not be fetched', (response) => response.destroy()],
  ])('that fails says: %s', async (message, answer) => {
    const failure = new Parser().parse(await serve(answer));
    await expect(failure).rejects.toMatchObject({ code: 'not-fetched', message: expect.stringContaining(message) });
  });

  test('of a file says what to do instead', async () => {
    const message = expect.stringContaining('Pass the bytes of the file or a stream of it');
    await expect(new Parser().parse(new URL(import.meta.url))).rejects.toMatchObject({ code: 'not-fetched', message });
  });

  test('can be given up', async () => {
    const controller = new AbortController();
    const url = await serve(() => controller.abort());
    await expect(new Parser().parse(url, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  });
});
