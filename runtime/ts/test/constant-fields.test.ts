import { withConstantFields } from '../src/program/constant-fields.js';

class Routine {
  seen: string[] = [];
  #calls = 0;
  readonly forget = (): void => void (this.seen = []);

  call(name: string): string {
    this.seen.push(name);
    return `${++this.#calls}: ${this.seen.join()}`;
  }
}

test('a hand-written class can still change its fields, from a method or a closure', () => {
  const [first, second] = [withConstantFields(new Routine()), withConstantFields(new Routine())];
  expect([first.call('A'), first.call('B'), second.call('C')]).toEqual(['1: A', '2: A,B', '1: C']);
  first.forget();
  expect(first.call('D')).toBe('3: D');
  expect(first).toBeInstanceOf(Routine);
});
