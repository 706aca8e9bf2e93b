import type { Declaration } from './declaration.js';

export enum Encoding {
  Alphanumeric,
  /** UTF-16, big-endian. */
  National,
  /** The double-byte half of the code page, with no shift codes. */
  Dbcs,
}

const UNDECLARED = 'a temporary item';

/** How the bytes of a `Text` are read and filled. */
export class TextFormat {
  private static readonly TEMPORARY = [Encoding.Alphanumeric, Encoding.National, Encoding.Dbcs].map(
    (encoding) => new TextFormat(undefined, encoding),
  );

  declare readonly name: string;
  declare readonly encoding: Encoding;
  /** The bytes in a character position. */
  declare readonly width: number;
  isJustified = false;
  /** Whether a MOVE does nothing but copy single bytes and pad them. */
  declare isSimple: boolean;
  /** The format of a reference modification: no editing and no justification. */
  declare plain: TextFormat;
  private readonly views: TextFormat[] = [];

  constructor(
    readonly declaration: Declaration | undefined,
    encoding: Encoding,
    /** The expanded picture of an edited item. */
    readonly mask?: string,
  ) {
    this.name = declaration?.name ?? UNDECLARED;
    this.encoding = encoding;
    this.width = encoding === Encoding.Alphanumeric ? 1 : 2;
    this.isSimple = this.width === 1 && mask === undefined;
    this.plain = mask === undefined ? this : new TextFormat(declaration, encoding);
  }

  static temporary(encoding: Encoding): TextFormat {
    return TextFormat.TEMPORARY[encoding];
  }

  justify(): void {
    this.isJustified = true;
    this.isSimple = false;
    this.plain = new TextFormat(this.declaration, this.encoding);
  }

  /** The plain format of the same bytes, read in any encoding. */
  plainIn(encoding: Encoding): TextFormat {
    if (encoding === this.encoding) return this.plain;
    return (this.views[encoding] ??= new TextFormat(this.declaration, encoding));
  }
}
