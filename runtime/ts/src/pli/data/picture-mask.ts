import { Decimal, type Value } from '../../math/index.js';
import { isSmall } from '../../math/scaled.js';

const POSITIVE_PUNCHES = '{ABCDEFGHI';
const NEGATIVE_PUNCHES = '}JKLMNOPQR';
const PUNCHED = 'TIR';
const INSERTED = ',./B';

/** A numeric picture with no repetition factors. `CR` and `DB` can only end it, before any `F(n)`. */
export class PictureMask {
  readonly length: number;
  readonly digits: number;
  readonly scale: number;
  private readonly symbols: string;
  private readonly credit: string;
  private readonly fill: string;
  /** The sign or currency symbol that is written more than once, or nothing. */
  private readonly drifting: string;
  private readonly isDigit: boolean[];

  constructor(picture: string) {
    const [, symbols, credit = '', factor = '0'] = /^(.*?)(CR|DB)?(?:F\((.+)\))?$/.exec(picture)!;
    this.symbols = symbols;
    this.credit = credit;
    this.fill = symbols.includes('*') ? '*' : ' ';
    this.drifting = [...'$S+-'].find((symbol) => symbols.indexOf(symbol) !== symbols.lastIndexOf(symbol)) ?? '';
    this.isDigit = [...symbols].map(
      (symbol, i) => '9Z*YTIR'.includes(symbol) || (symbol === this.drifting && i > symbols.indexOf(symbol)),
    );
    const point = symbols.indexOf('V');
    this.digits = this.isDigit.filter(Boolean).length;
    this.scale = (point < 0 ? 0 : this.isDigit.slice(point).filter(Boolean).length) - Number(factor);
    this.length = symbols.replace('V', '').length + credit.length;
  }

  /** Digits that have no place are dropped, at either end. */
  edit(value: Value): string {
    const kept = value.limited(this.digits - this.scale, this.scale);
    const whole =
      kept.scale === this.scale && isSmall(kept.small())
        ? kept.small()
        : Decimal.scaled(kept.unscaled(), kept.scale - this.scale).toBigInt();
    const isNegative = whole < 0;
    const digits = (isNegative ? -whole : whole).toString().padStart(this.digits, '0');
    const { fill, symbols } = this;
    if (kept.isZero() && !/[9YTIR]/.test(symbols)) return fill.repeat(this.length);

    let out = '';
    let [next, isSuppressing, isSignificant, driftsTo] = [0, false, false, -1];
    for (let i = 0; i < symbols.length; i++) {
      const symbol = symbols[i];
      const digit = this.isDigit[i] ? digits[next++] : '';
      const isSuppressible = symbol === 'Z' || symbol === '*' || symbol === this.drifting;
      isSignificant ||= symbol === 'V' || (digit !== '' && (digit !== '0' || !isSuppressible));
      isSuppressing = !isSignificant && (isSuppressing || isSuppressible);
      if (symbol === 'V') continue;
      if (isSuppressing && (isSuppressible || INSERTED.includes(symbol))) {
        driftsTo = out.length;
        out += symbol === 'B' ? ' ' : fill;
      } else if (digit === '') out += shown(symbol, isNegative);
      else if (symbol === 'T' || symbol === (isNegative ? 'R' : 'I'))
        out += (isNegative ? NEGATIVE_PUNCHES : POSITIVE_PUNCHES)[Number(digit)];
      else out += symbol === 'Y' && digit === '0' ? ' ' : digit;
    }
    if (this.drifting !== '' && driftsTo >= 0)
      out = out.slice(0, driftsTo) + shown(this.drifting, isNegative) + out.slice(driftsTo + 1);
    return out + (isNegative ? this.credit : ' '.repeat(this.credit.length));
  }

  /** Whatever is not a digit counts as zero. */
  read(text: string): Decimal {
    let digits = '0';
    let isNegative = /[S-]/.test(this.symbols) ? text.includes('-') : this.symbols.includes('+') && !text.includes('+');
    isNegative ||= this.credit !== '' && text.endsWith(this.credit);
    let at = 0;
    for (const [i, symbol] of [...this.symbols].entries()) {
      const character = symbol === 'V' ? '' : text[at++];
      if (!this.isDigit[i]) continue;
      const [negative, positive] = [NEGATIVE_PUNCHES.indexOf(character), POSITIVE_PUNCHES.indexOf(character)];
      if (PUNCHED.includes(symbol)) isNegative = negative >= 0 || (symbol === 'I' && positive < 0);
      digits += character >= '0' && character <= '9' ? character : Math.max(negative, positive, 0);
    }
    return Decimal.scaled(BigInt(isNegative ? `-${digits}` : digits), this.scale);
  }

  /** The index of the first character that editing could not have put there, or -1. */
  faultIn(text: string): number {
    const edited = this.edit(this.read(text));
    const unpunched = (character: string): string =>
      POSITIVE_PUNCHES.includes(character) ? String(POSITIVE_PUNCHES.indexOf(character)) : character;
    return [...edited].findIndex((character, i) => text[i] !== character && text[i] !== unpunched(character));
  }
}

function shown(symbol: string, isNegative: boolean): string {
  if (symbol === 'S') return isNegative ? '-' : '+';
  return symbol === 'B' || symbol === (isNegative ? '+' : '-') ? ' ' : symbol;
}

/** The index of the first character that a picture of A, X and 9 does not allow, or -1. */
export function faultInCharacters(picture: string, text: string): number {
  return [...picture].findIndex(
    (symbol, i) => symbol !== 'X' && !(symbol === '9' ? /[\d ]/ : /[A-Za-z#@$ ]/).test(text[i] ?? ' '),
  );
}
