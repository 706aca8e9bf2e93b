import type { Fill } from '../data/fill.js';
import { DigitString } from '../data/numbers/digit-string.js';
import { NumberKind, SignPlace } from '../data/numbers/number-format.js';
import { UNSIGNED } from '../data/numbers/signs.js';
import { writeZonedSign } from '../data/numbers/zoned.js';
import { Numeric } from '../data/numeric.js';
import type { Chars, Text } from '../data/text.js';
import { Match, Phrase } from './phrase.js';
import { convertText } from './simple-inspect.js';

type Operand = Chars | Fill;

/** The INSPECT statement. Phrases are collected, and `run` carries them out: those that tally first. */
export class Inspect {
  private readonly tallies: Phrase[] = [];
  private readonly replacements: Phrase[] = [];
  private conversion?: Phrase;
  private latest?: Phrase;

  private constructor(
    private readonly subject: Text,
    private readonly overpunched?: Numeric,
  ) {}

  static of(subject: Text | Numeric): Inspect {
    if (!(subject instanceof Numeric)) return new Inspect(subject);
    const { format } = subject;
    if (format.hasSeparateSign()) {
      return new Inspect(subject.characters().slice(format.sign === SignPlace.LeadingSeparate ? 2 : 1, format.digits));
    }
    const stored = subject.stored();
    return new Inspect(stored.characters(), format.kind === NumberKind.Zoned && format.signed ? stored : undefined);
  }

  tallyAll(counter: Numeric, sought: Operand): this {
    return this.tally(Match.All, counter, sought);
  }

  tallyLeading(counter: Numeric, sought: Operand): this {
    return this.tally(Match.Leading, counter, sought);
  }

  tallyCharacters(counter: Numeric): this {
    return this.tally(Match.All, counter, undefined);
  }

  replaceAll(sought: Operand, replacement: Operand): this {
    return this.replace(Match.All, sought, replacement);
  }

  replaceLeading(sought: Operand, replacement: Operand): this {
    return this.replace(Match.Leading, sought, replacement);
  }

  replaceFirst(sought: Operand, replacement: Operand): this {
    return this.replace(Match.First, sought, replacement);
  }

  replaceCharacters(replacement: Operand): this {
    return this.replace(Match.All, undefined, replacement);
  }

  convert(from: Operand, to: Operand): this {
    this.conversion = this.phrase(Match.All, from, this.subject.operand(to));
    return this;
  }

  before(delimiter: Operand): this {
    this.latest!.before = this.subject.operand(delimiter);
    return this;
  }

  after(delimiter: Operand): this {
    this.latest!.after = this.subject.operand(delimiter);
    return this;
  }

  run(): void {
    if (!this.overpunched) return this.runPhrases();
    const { format, bytes, offset } = this.overpunched;
    const { sign } = DigitString.read(format, bytes, offset);
    writeZonedSign(format, bytes, offset, UNSIGNED);
    this.runPhrases();
    writeZonedSign(format, bytes, offset, sign);
  }

  private tally(match: Match, counter: Numeric, sought: Operand | undefined): this {
    this.tallies.push(this.phrase(match, sought, undefined, counter));
    return this;
  }

  private replace(match: Match, sought: Operand | undefined, replacement: Operand): this {
    this.replacements.push(this.phrase(match, sought, this.subject.operand(replacement)));
    return this;
  }

  private phrase(match: Match, sought: Operand | undefined, replacement?: Text, counter?: Numeric): Phrase {
    const text = sought === undefined ? undefined : this.subject.operand(sought);
    return (this.latest = new Phrase(match, text, replacement, counter));
  }

  private runPhrases(): void {
    const { subject, conversion } = this;
    if (this.tallies.length > 0) this.scan(this.tallies);
    if (this.replacements.length > 0) this.scan(this.replacements);
    if (!conversion) return;
    conversion.delimit(subject);
    const part = subject.part(conversion.start - subject.offset, Math.max(0, conversion.end - conversion.start));
    convertText(part, conversion.sought!, conversion.replacement!);
  }

  /** At each position, the first phrase that matches takes the characters. */
  private scan(phrases: readonly Phrase[]): void {
    const { bytes, offset } = this.subject;
    const { width } = this.subject.format;
    const end = offset + this.subject.size();
    for (const phrase of phrases) phrase.delimit(this.subject);
    for (let at = offset; at < end;) {
      let taken = 0;
      for (let i = 0; taken === 0 && i < phrases.length; i++) {
        const { firstByte } = phrases[i];
        if (firstByte === bytes[at] || firstByte < 0) taken = phrases[i].apply(bytes, at, width);
      }
      at += taken || width;
    }
    for (const phrase of phrases) phrase.counter?.add(phrase.matches);
  }
}
