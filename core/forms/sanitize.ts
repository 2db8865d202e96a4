import type { StartTag } from '../model/tag.ts';
import { asciiLower } from '../text/chars.ts';
import { simpleColour } from './colour.ts';

/* The value sanitization algorithm of each type of input. */

const FLOAT = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/;

const trim = (value: string): string => /[^ \t\n\r\f](?:[^]*[^ \t\n\r\f])?/.exec(value)?.[0] ?? '';
const numberOf = (value: string | null): number | null =>
  value !== null && FLOAT.test(value) && Number.isFinite(Number(value)) ? Number(value) : null;

function dayOf(value: string): Date | null {
  const [, year, month, day] = (/^(\d{4,})-(\d\d)-(\d\d)$/.exec(value) ?? []).map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 ? date : null;
}

function isWeek(value: string): boolean {
  const [, year, week] = /^(\d{4,})-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(value) ?? [];
  const ends = [dayOf(`${year}-01-01`), dayOf(`${year}-12-31`)];
  // A year has 53 weeks if it begins or ends on a Thursday.
  return ends[0] !== null && (week !== '53' || ends.some((day) => day?.getUTCDay() === 4));
}

function localDateAndTime(value: string): string {
  const [, day = '', time = ''] = /^([^T ]*)[T ](.*)$/.exec(value) ?? [];
  const [, minutes, seconds = '00', fraction = ''] = TIME.exec(time) ?? [];
  if (!minutes || !dayOf(day)) return '';
  const rest =
    Number(fraction) > 0 ? `:${seconds}.${fraction.replace(/0+$/, '')}` : seconds === '00' ? '' : `:${seconds}`;
  return `${day}T${minutes}${rest}`;
}

function inRange(value: string, tag: StartTag): string {
  const attribute = (name: string): number | null => numberOf(tag.getAttributeValue(name));
  const min = attribute('min') ?? 0;
  const max = Math.max(attribute('max') ?? 100, min);
  const clamped = Math.min(Math.max(numberOf(value) ?? (min + max) / 2, min), max);
  if (asciiLower(tag.getAttributeValue('step') ?? '') === 'any') return String(clamped);
  const step = Math.max(attribute('step') ?? 0, 0) || 1;
  const base = attribute('min') ?? attribute('value') ?? 0;
  // A browser reckons in decimals, where 0.1 + 0.2 is 0.3.
  const exact = (number: number): number => Number(number.toPrecision(15));
  let stepped = exact(base + Math.round(exact((clamped - base) / step)) * step);
  if (stepped > max) stepped = exact(stepped - step);
  else if (stepped < min) stepped = exact(stepped + step);
  return String(stepped < min || stepped > max ? clamped : stepped);
}

/** The value that a browser's input has, given this one. */
export function sanitize(value: string, tag: StartTag): string {
  const line = value.replace(/[\r\n]/g, '');
  const keptIf = (isValid: unknown): string => (isValid ? value : '');
  switch (asciiLower(tag.getAttributeValue('type') ?? '')) {
    case 'hidden':
      return value;
    case 'file':
      return '';
    case 'url':
      return trim(line);
    case 'email':
      return tag.attributes!.get('multiple') ? line.split(',').map(trim).join(',') : trim(line);
    case 'number':
      return keptIf(numberOf(value) !== null);
    case 'range':
      return inRange(value, tag);
    case 'color':
      return simpleColour(trim(value));
    case 'date':
      return keptIf(dayOf(value));
    case 'month':
      return keptIf(dayOf(`${value}-01`));
    case 'week':
      return keptIf(isWeek(value));
    case 'time':
      return keptIf(TIME.test(value));
    case 'datetime-local':
      return localDateAndTime(value);
    default:
      return line;
  }
}
