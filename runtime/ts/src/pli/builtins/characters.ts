import { indexOfByte } from '../../data/bytes.js';
import { type Chars, Text } from '../../data/index.js';
import { find, occursAt } from '../../text/search.js';
import { zeroed } from '../data/view.js';

/** The string built-in functions. Positions count from 1, and 0 means that nothing was found. */
export class Characters {
  static index(text: Text, sought: Chars, from = 1): number {
    const wanted = text.operand(sought);
    const end = text.offset + text.size();
    const at = find(text.bytes, text.offset + Math.max(from, 1) - 1, end, wanted);
    return at < end ? at - text.offset + 1 : 0;
  }

  static indexr(text: Text, sought: Chars, from = text.size()): number {
    const wanted = text.operand(sought);
    for (let at = from - wanted.size() + 1; wanted.size() > 0 && at > 0; at--) if (holdsAt(text, wanted, at)) return at;
    return 0;
  }

  static tally(text: Text, sought: Chars): number {
    let count = 0;
    for (let at = Characters.index(text, sought); at > 0; at = Characters.index(text, sought, at + 1)) count++;
    return count;
  }

  static verify(text: Text, allowed: Chars, from = 1): number {
    return scan(text, allowed, false, from, 1);
  }

  static verifyr(text: Text, allowed: Chars, from = text.size()): number {
    return scan(text, allowed, false, from, -1);
  }

  static search(text: Text, sought: Chars, from = 1): number {
    return scan(text, sought, true, from, 1);
  }

  static searchr(text: Text, sought: Chars, from = text.size()): number {
    return scan(text, sought, true, from, -1);
  }

  static trim(text: Text, left: Chars = ' ', right: Chars = ' '): Text {
    const first = Characters.verify(text, left);
    return first === 0
      ? text.part(0, 0)
      : text.part(first - 1, Math.max(0, Characters.verifyr(text, right) - first + 1));
  }

  static translate(text: Text, to: Chars, from: Chars = Characters.collate(text)): Text {
    const [replacements, originals] = [text.operand(to), text.operand(from)];
    const result = Text.over(text.codePage, text.toBytes());
    if (originals.size() === 0) return result;
    const padded =
      replacements.size() >= originals.size() ? replacements : Characters.left(replacements, originals.size());
    result.convert(originals, padded);
    return result;
  }

  /** All 256 characters in order, in the code page of `text`. */
  static collate(text: Text): Text {
    return Text.over(
      text.codePage,
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    );
  }

  static uppercase(text: Text): Text {
    return Characters.translate(text, UPPER, LOWER);
  }

  static lowercase(text: Text): Text {
    return Characters.translate(text, LOWER, UPPER);
  }

  static copy(text: Text, times: number): Text {
    const result = zeroed(text.codePage, text.size() * times);
    const bytes = text.toBytes();
    for (let at = 0; at < result.size(); at += bytes.length) result.bytes.set(bytes, at);
    return result;
  }

  static repeat(text: Text, times: number): Text {
    return Characters.copy(text, Math.max(times, 0) + 1);
  }

  static reverse(text: Text): Text {
    return Text.over(text.codePage, text.toBytes().reverse());
  }

  static left(text: Text, length: number, pad: Chars = ' '): Text {
    return placed(text, length, pad, 0);
  }

  static right(text: Text, length: number, pad: Chars = ' '): Text {
    return placed(text, length, pad, length - text.size());
  }

  static centerleft(text: Text, length: number, pad: Chars = ' '): Text {
    return placed(text, length, pad, Math.max(0, length - text.size()) >> 1);
  }

  static centerright(text: Text, length: number, pad: Chars = ' '): Text {
    return placed(text, length, pad, Math.max(0, length - text.size() + 1) >> 1);
  }

  /** Replaces `count` occurrences from a position on, or with 0 all of them. */
  static replace(text: Text, sought: Chars, replacement: Chars, from = 1, count = 1): Text {
    const [whole, old] = [text.toString(), String(sought)];
    let [result, done] = ['', 0];
    for (let left = count, at = whole.indexOf(old, from - 1); old !== '' && at >= 0; at = whole.indexOf(old, done)) {
      result += whole.slice(done, at) + String(replacement);
      done = at + old.length;
      if (--left === 0) break;
    }
    return Text.of(text.codePage, result + whole.slice(done));
  }

  /** With a separator, that follows every eight digits. */
  static hex(text: Text, separator: Chars = ''): Text {
    const digits = Buffer.from(text.toBytes()).toString('hex').toUpperCase();
    return Text.of(text.codePage, (digits.match(/.{1,8}/g) ?? []).join(String(separator)));
  }

  static rank(text: Text): number {
    return text.bytes[text.offset];
  }

  /** The character with a code, in the code page of `text`. */
  static character(text: Text, code: number): Text {
    return Text.over(text.codePage, Uint8Array.of(code));
  }
}

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();

function holdsAt(text: Text, wanted: Text, position: number): boolean {
  return occursAt(text.bytes, text.offset + position - 1, text.offset + text.size(), wanted);
}

function scan(text: Text, characters: Chars, isListed: boolean, from: number, step: number): number {
  const listed = text.operand(characters);
  const { bytes, offset } = text;
  const first = listed.offset;
  const end = first + listed.size();
  for (let at = from; at >= 1 && at <= text.size(); at += step) {
    const isFound = indexOfByte(listed.bytes, first, end, bytes[offset + at - 1]) < end;
    if (isFound === isListed) return at;
  }
  return 0;
}

function placed(text: Text, length: number, pad: Chars, shift: number): Text {
  const result = Characters.copy(text.operand(pad), length);
  const { bytes, offset } = text;
  for (let i = Math.max(0, -shift); i < text.size() && i + shift < length; i++)
    result.bytes[i + shift] = bytes[offset + i];
  return result;
}
