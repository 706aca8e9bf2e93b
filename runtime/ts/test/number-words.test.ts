import fc from 'fast-check';
import { newBlock } from '../src/data/bytes.js';
import { CodePage, Storage } from '../src/data/index.js';

const SIZE = 48;
const AT = 8;

const formats = fc
  .record({
    page: fc.constantFrom(CodePage.named('ascii'), CodePage.named('ibm1140')),
    usage: fc.constantFrom('zoned', 'packed', 'binary', 'fullBinary' as const),
    sign: fc.constantFrom('S', ''),
    digits: fc.noBias(fc.integer({ min: 1, max: 24 })),
  })
  .map(({ page, usage, sign, digits }) => {
    const picture = `${sign}9(${usage.endsWith('inary') ? Math.min(digits, 18) : digits})`;
    return Storage.standalone(page)[usage]('ITEM', picture).format;
  });

test('words and single bytes hold the same numbers, valid or damaged, and leave the neighbours alone', () => {
  const damage = fc.tuple(fc.nat(23), fc.noBias(fc.nat(255)));
  const property = fc.property(
    formats,
    fc.maxSafeInteger(),
    fc.uint8Array({ minLength: SIZE, maxLength: SIZE }),
    damage,
    (format, number, bytes, [place, byte]) => {
      const value = (format.signed ? number : Math.abs(number)) % (format.highest + 1);
      const block = newBlock(SIZE);
      block.set(bytes);
      format.write(block, AT, value);
      format.writeBytes(bytes, AT, value);
      expect([...block]).toEqual([...bytes]);
      expect(format.read(block, AT)).toBe(value + 0);

      block[AT + (place % format.size)] = byte;
      expect(format.read(block, AT)).toBe(format.readBytes(block, AT));
    },
  );
  fc.assert(property, { seed: 10, numRuns: 3000 });
});
