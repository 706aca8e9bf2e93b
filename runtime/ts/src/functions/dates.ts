import { Decimal } from '../math/value.js';
import { within } from './bad-argument.js';
import { civilDate, daysInMonth, daysInYear, epochDay, LAST_YEAR } from './gregorian.js';

const LAST_DAY = epochDay(LAST_YEAR, 12, 31);

/** The functions of integer dates, which count days from 1601 or, under INTDATE(LILIAN), from 15 October 1582. */
export class Dates {
  static readonly ANSI = new Dates(1601, 1, 1);
  static readonly LILIAN = new Dates(1582, 10, 15);

  /** The epoch day of integer date 0. */
  readonly origin: number;
  /** Integer date 1 as YYYYMMDD. */
  private readonly firstDate: number;

  private constructor(
    readonly firstYear: number,
    month: number,
    day: number,
  ) {
    this.origin = epochDay(firstYear, month, day) - 1;
    this.firstDate = firstYear * 10_000 + month * 100 + day;
  }

  /** The epoch day of an integer date that is an argument of the named function. */
  epochDayOf(name: string, integer: number): number {
    return this.origin + within(name, integer, 1, LAST_DAY - this.origin);
  }

  dateOfInteger(integer: number): Decimal {
    const { year, month, day } = civilDate(this.epochDayOf('DATE-OF-INTEGER', integer));
    return Decimal.of(year * 10_000 + month * 100 + day);
  }

  dayOfInteger(integer: number): Decimal {
    const { year, dayOfYear } = civilDate(this.epochDayOf('DAY-OF-INTEGER', integer));
    return Decimal.of(year * 1000 + dayOfYear);
  }

  /** 0 for a month or day that does not exist. */
  integerOfDate(date: number): Decimal {
    within('INTEGER-OF-DATE', date, this.firstDate, LAST_YEAR * 10_000 + 1231);
    if (this.testDate(date) !== 0) return Decimal.of(0);
    return Decimal.of(epochDay(Math.trunc(date / 10_000), Math.trunc(date / 100) % 100, date % 100) - this.origin);
  }

  /** 0 for a day that does not exist. */
  integerOfDay(date: number): Decimal {
    within('INTEGER-OF-DAY', date, this.dayOfInteger(1).toInt(), LAST_YEAR * 1000 + 365);
    if (this.testDay(date) !== 0) return Decimal.of(0);
    return Decimal.of(epochDay(Math.trunc(date / 1000), 1, date % 1000) - this.origin);
  }

  /** 0 for a valid YYYYMMDD, or else 1, 2 or 3 for a wrong year, month or day. */
  testDate(date: number): number {
    const [year, month, day] = [Math.trunc(date / 10_000), Math.trunc(date / 100) % 100, date % 100];
    if (year < this.firstYear || year > LAST_YEAR) return 1;
    if (month < 1 || month > 12) return 2;
    return day < 1 || (day > 28 && day > daysInMonth(year, month)) ? 3 : 0;
  }

  /** 0 for a valid YYYYDDD, or else 1 or 2 for a wrong year or day. */
  testDay(date: number): number {
    const [year, day] = [Math.trunc(date / 1000), date % 1000];
    if (year < this.firstYear || year > LAST_YEAR) return 1;
    return day < 1 || day > daysInYear(year) ? 2 : 0;
  }
}
