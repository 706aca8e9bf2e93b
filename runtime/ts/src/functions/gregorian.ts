// The proleptic Gregorian calendar. An epoch day counts from 1 January 1970.

/** From 1 March of the year 0. */
const DAYS_BEFORE_EPOCH = 719_468;
const DAYS_IN_400_YEARS = 146_097;
const DAYS_IN_4_YEARS = 1461;
export const LAST_YEAR = 9999;
export const DAY_SECONDS = 86_400;
const DAY_MILLIS = DAY_SECONDS * 1000;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly dayOfYear: number;
}

/** A month or day past the end runs on into the next year or month. */
export function epochDay(year: number, month: number, day: number): number {
  // Years start in March here, so that a leap day comes last.
  const months = 12 * year + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * (months - 12 * years) + 2) / 5) + day - 1 - DAYS_BEFORE_EPOCH;
}

/** Takes no day before 1 March of the year 0. */
export function civilDate(days: number): CivilDate {
  const quarterDays = 4 * (days + DAYS_BEFORE_EPOCH) + 3;
  const centuries = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const inCentury = (quarterDays % DAYS_IN_400_YEARS) | 3;
  const years = 100 * centuries + ((inCentury / DAYS_IN_4_YEARS) | 0);
  const sinceMarch = (inCentury % DAYS_IN_4_YEARS) >> 2;
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  const day = sinceMarch - (((153 * months + 2) / 5) | 0) + 1;
  if (months >= 10) return { year: years + 1, month: months - 9, day, dayOfYear: sinceMarch - 305 };
  const isLeap = years % 4 === 0 && (years % 100 !== 0 || years % 400 === 0);
  return { year: years, month: months + 3, day, dayOfYear: sinceMarch + (isLeap ? 61 : 60) };
}

export function daysInMonth(year: number, month: number): number {
  return epochDay(year, month + 1, 1) - epochDay(year, month, 1);
}

export function daysInYear(year: number): number {
  return epochDay(year + 1, 1, 1) - epochDay(year, 1, 1);
}

/** 1 is Monday. */
export function dayOfWeek(days: number): number {
  return new Date(days * DAY_MILLIS).getUTCDay() || 7;
}

/** The Monday of ISO week 1. */
export function startOfWeeks(year: number): number {
  const inFirstWeek = epochDay(year, 1, 4);
  return inFirstWeek - dayOfWeek(inFirstWeek) + 1;
}
