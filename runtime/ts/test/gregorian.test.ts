import { civilDate, epochDay } from '../src/functions/gregorian.js';

const DAY_MILLIS = 86_400_000;

test("every day of a 400-year cycle has the date that JavaScript's calendar gives it", () => {
  const wrong: string[] = [];
  for (let days = epochDay(1582, 10, 15); days < epochDay(2005, 1, 1); days++) {
    const date = new Date(days * DAY_MILLIS);
    const { year, month, day, dayOfYear } = civilDate(days);
    const isRight = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    if (!isRight || Date.UTC(year, 0, dayOfYear) !== date.getTime()) wrong.push(date.toISOString());
  }
  expect(wrong).toEqual([]);
});
