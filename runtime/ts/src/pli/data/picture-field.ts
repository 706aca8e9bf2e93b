import type { Text } from '../../data/index.js';
import type { Decimal, Value } from '../../math/index.js';
import { PictureMask } from './picture-mask.js';
import { View } from './view.js';

/** A numeric PICTURE with signs or editing. It is a number and also the characters that show it. */
export class PictureField extends View {
  constructor(
    storage: Text,
    private readonly mask: PictureMask,
  ) {
    super(storage);
  }

  static of(storage: Text, picture: string): PictureField {
    return new PictureField(storage, new PictureMask(picture));
  }

  override over(storage: Text): PictureField {
    return new PictureField(storage, this.mask);
  }

  value(): Decimal {
    return this.mask.read(this.storage.toString());
  }

  set(value: Value): void {
    const edited = this.mask.edit(value);
    const { bytes, offset, codePage } = this.storage;
    for (let i = 0; i < edited.length; i++) bytes[offset + i] = codePage.byteOf(edited.charCodeAt(i));
  }
}
