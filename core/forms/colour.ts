import { asciiLower } from '../text/chars.ts';
import NAMED_COLOURS from 'color-name';

function channelsOf(colour: string): readonly number[] {
  if (Object.hasOwn(NAMED_COLOURS, colour)) return NAMED_COLOURS[colour];
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(colour)?.[1];
  if (digits)
    return digits.match(digits.length < 6 ? /./g : /../g)!.map((pair) => Number.parseInt(pair.padEnd(2, pair), 16));
  const parts =
    /^rgba?\(([-\d.%\s,/]*)\)$/
      .exec(colour)?.[1]
      .trim()
      .split(/[\s,/]+/) ?? [];
  const channels = parts.map((part) => (part.endsWith('%') ? (Number(part.slice(0, -1)) * 255) / 100 : Number(part)));
  return (channels.length === 3 || channels.length === 4) && channels.every(Number.isFinite) ? channels : [0, 0, 0];
}

/** A CSS colour as `#rrggbb`. It reads names, hex and `rgb()`; all else is black, as an invalid colour is. */
export function simpleColour(value: string): string {
  const hex = (channel: number): string =>
    Math.round(Math.min(Math.max(channel, 0), 255))
      .toString(16)
      .padStart(2, '0');
  return `#${channelsOf(asciiLower(value)).slice(0, 3).map(hex).join('')}`;
}
