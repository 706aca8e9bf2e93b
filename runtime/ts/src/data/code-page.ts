import { Translations } from '../text/translations.js';
import { Literals } from './literals.js';
import { DoubleBytes } from './pages/double-bytes.js';
import { SINGLE_BYTE_TABLES } from './pages/single-byte-tables.js';

const LATIN_1 = 819;
const UNASSIGNED = 0xfffd;
const SUBSTITUTE = 0x1a;
/** Up to this length, a string is made more quickly without a Buffer. */
const SHORT_TEXT = 64;

/** The encoding of program storage and of data sets. */
export class CodePage {
  readonly name: string;
  declare readonly isEbcdic: boolean;
  declare readonly space: number;
  /** The byte of the digit 0, which is also the zone of every unsigned digit. */
  declare readonly zero: number;
  declare readonly literals: Literals;
  readonly translations = new Translations();
  private readonly characters = new Uint16Array(256);
  private readonly codes = new Uint8Array(0x10000);
  private readonly doubleBytes: DoubleBytes | undefined;

  private constructor(
    readonly ccsid: number,
    table: string,
  ) {
    this.isEbcdic = ccsid !== LATIN_1;
    this.name = this.isEbcdic ? `ibm${String(ccsid).padStart(3, '0')}` : 'ascii';
    this.codes.fill(this.isEbcdic ? 0x3f : SUBSTITUTE);
    for (let byte = 255; byte >= 0; byte--) {
      const character = table.charCodeAt(byte);
      this.characters[byte] = character === UNASSIGNED ? SUBSTITUTE : character;
      if (character !== UNASSIGNED) this.codes[character] = byte;
    }
    this.space = this.byteOf(0x20);
    this.zero = this.byteOf(0x30);
    this.literals = new Literals(this);
    this.doubleBytes = DoubleBytes.of(this);
  }

  static names(): string[] {
    return [...Object.keys(SINGLE_BYTE_TABLES).map((ccsid) => `ibm${ccsid.padStart(3, '0')}`), 'ascii'];
  }

  /** Takes `ascii`, or a CCSID such as `ibm1140`, `IBM-037` or `cp500`. */
  static named(name: string): CodePage {
    const ccsid = name.toLowerCase() === 'ascii' ? LATIN_1 : Number(/^(?:ibm|cp)?-?(\d{1,5})$/i.exec(name)?.[1]);
    const page = CodePage.withCcsid(ccsid);
    if (!page) throw new RangeError(`unknown code page '${name}'; the choices are ${CodePage.names().join(', ')}`);
    return page;
  }

  static withCcsid(ccsid: number): CodePage | undefined {
    const table = ccsid === LATIN_1 ? String.fromCharCode(...Array(256).keys()) : SINGLE_BYTE_TABLES[ccsid];
    return table ? new CodePage(ccsid, table) : undefined;
  }

  /** The single byte of a UTF-16 unit, or the substitution character. */
  byteOf(character: number): number {
    return this.codes[character];
  }

  charOf(byte: number): number {
    return this.characters[byte];
  }

  /** Whether a UTF-16 unit has a single byte of its own. */
  hasByteFor(character: number): boolean {
    return this.characters[this.codes[character]] === character;
  }

  /** A Japanese code page puts double-byte characters between shift codes. */
  encode(text: string): Uint8Array {
    if (this.doubleBytes) return this.doubleBytes.encode(text);
    const bytes = new Uint8Array(text.length);
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      bytes[length++] = this.codes[text.charCodeAt(i)];
      if (text.codePointAt(i)! > 0xffff) i++;
    }
    return length === bytes.length ? bytes : bytes.subarray(0, length);
  }

  decode(bytes: Uint8Array, offset = 0, length = bytes.length - offset): string {
    if (this.doubleBytes) return this.doubleBytes.decode(bytes, offset, length);
    if (length <= SHORT_TEXT) {
      const codes = new Array<number>(length);
      for (let i = 0; i < length; i++) codes[i] = this.characters[bytes[offset + i]];
      return String.fromCharCode.apply(undefined, codes);
    }
    const units = Buffer.allocUnsafe(2 * length);
    for (let i = 0; i < length; i++) {
      const character = this.characters[bytes[offset + i]];
      units[2 * i] = character;
      units[2 * i + 1] = character >> 8;
    }
    return units.toString('utf16le');
  }
}
