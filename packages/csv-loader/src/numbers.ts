import { ParseError } from 'inline-schema';
import { quote } from './fault';

const MAX_LENGTH = 1000;
const WHOLE = /^-?\d+$/;
/** `1,200` is 1.2 or 1200, but `0,200` and `1234,567` can only be decimals. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function form(mark: string, groups: string): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}([${groups} \u00a0\u202f'’])\\d{3}(?:\\1\\d{3})*`;
  return new RegExp(`^[+-]?(?:(?:${whole})(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?$`, 'i');
}

const FORMS = { '.': form('.', ','), ',': form(',', '.') };

function readAs(text: string, mark: '.' | ','): number {
  const match = text.length <= MAX_LENGTH && FORMS[mark].exec(text);
  if (!match) return NaN;
  const digits = match[1] ? text.replaceAll(match[1], '') : text;
  return Number(mark === ',' ? digits.replace(',', '.') : digits);
}

export interface NumberReader {
  /** Gives `NaN` for what is no number, and throws if the `decimal` option must settle it. */
  read: (text: string) => number;
  /** A number such as `1.125` was refused, though all the others had a decimal point. */
  pointIsSettled: () => boolean;
}

export function createNumberReader(
  delimiter: string,
  decimal: '.' | ',' | undefined,
): NumberReader {
  const seen = { point: false, comma: false, doubtfulPoint: false };

  function read(written: string): number {
    if (WHOLE.test(written)) return Number(written);
    const text = written.replace(/^\u2212/, '-');
    const hasComma = text.includes(',');
    if (!hasComma && !decimal && delimiter === ',') return readAs(text, '.');
    const [point, comma] = [readAs(text, '.'), readAs(text, ',')];
    if (Object.is(point, comma)) return point;
    const refuse = (reason: string): never => {
      throw new ParseError(`${quote(written)} ${reason}`, 0);
    };

    if (decimal) {
      const value = decimal === '.' ? point : comma;
      return Number.isNaN(value)
        ? refuse(`does not fit the "decimal" option, "${decimal}"`)
        : value;
    }
    if (TWO_WAYS.test(text)) {
      seen[hasComma ? 'comma' : 'doubtfulPoint'] = true;
      refuse(`could be ${point} or ${comma}. Set the "decimal" option to "." or ","`);
    }
    if (!Number.isNaN(point)) {
      seen.point = true;
      return point;
    }
    seen.comma = true;
    if (delimiter !== ',') return comma;
    return refuse(`is a number only with a decimal comma. Set the "decimal" option to ","`);
  }

  return {
    // Adding 0 turns -0 into 0, as JSON would in a generated module.
    read: (text) => read(text) + 0,
    pointIsSettled: () => seen.doubtfulPoint && seen.point && !seen.comma,
  };
}
