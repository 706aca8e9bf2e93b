// The built-in functions that look at storage.
import * as ir from '@offramp/ir';
import { bitOffset, BYTE, elementMapping, unitOf } from '../../bind/mapping.js';
import { bits, isString, POINTER } from '../../bind/types.js';
import { fail, unsupported, wrongKind } from '../../messages.js';
import type { Context } from '../context.js';
import { fieldAt, generationsOf, layoutAt, scalarAt, startOf } from '../storage/addressing.js';
import { temporary } from '../storage/fields.js';
import { freeDimensions, isAggregate, placeIn, type Place } from '../storage/places.js';
import { hasConstantElements, isPackedBits } from '../storage/records.js';
import {
  asText,
  asValue,
  BITS,
  DECIMAL,
  lengthOf,
  plus,
  text,
  TEXT,
  times,
  truth,
  wholeNumber,
  type Scalar,
} from '../values/scalar.js';
import type { Builtin, BuiltinCall, Builtins } from './call.js';
import { sizeOfType, typeIn } from './type-functions.js';

/** NULL, unless DEFAULT(NULLSYS) makes it zero. */
const NULL_370 = 0xff00_0000n;

const pointer = (code: ir.Expression): Scalar => ({ type: POINTER, code: asValue(code) });
const addressOf = (storage: ir.Expression): Scalar => pointer(ir.callSelf('addressOf', [storage], DECIMAL));
const constantOf = (code: ir.Expression): number | undefined =>
  code.kind === 'number' ? Number(code.unscaled) : undefined;

/** Whether a place is a whole array, and not one element. A cross-section is no run of storage. */
function isWholeArray(place: Place): boolean {
  const [free, own] = [freeDimensions(place).length, place.datum.bounds.length];
  if (free > 0 && (free !== own || place.subscripts.slice(-own).some(Boolean)))
    fail(place, unsupported('the storage of a cross-section'));
  return free > 0;
}

function sizeAt(place: Place, context: Context): ir.Expression {
  const layout = layoutAt(place, context);
  return isWholeArray(place) ? layout.size(place.datum) : layout.elementSize(place.datum);
}

export const bytesAt = (place: Place, context: Context): ir.Expression =>
  ir.call(startOf(place, context), 'part', [ir.int(0), sizeAt(place, context)], TEXT);

/** All the elements of an aggregate as one string, which can also be assigned to. */
export function asOneString(place: Place, context: Context): Scalar {
  const { datum } = place;
  const leaves = datum.family.filter(({ members }) => members.length === 0);
  if (
    leaves.every((leaf) => isPackedBits(leaf) && !leaf.isAligned) &&
    hasConstantElements(datum.root) &&
    datum.hasConstantSize
  ) {
    const { size } = isWholeArray(place) ? unitOf(datum) : elementMapping(datum);
    return {
      type: bits(size),
      code: ir.callStatic('Bits', 'of', [startOf(place, context), ir.int(size), ir.int(bitOffset(datum) % BYTE)]),
    };
  }
  if (!leaves.every(({ type }) => type.kind === 'picture' || (type.kind === 'character' && !type.varying)))
    fail(place, unsupported('STRING of an aggregate that is not all characters, or all unaligned bits,'));
  return text(
    freeDimensions(place).length > 0 ? bytesAt(place, context) : fieldAt(place, context),
    constantOf(sizeAt(place, context)),
  );
}

/** The bits of a variable, which can also be assigned to. */
export function unspec(place: Place, context: Context): Scalar {
  if (isPackedBits(place.datum) && !isAggregate(place)) return { type: bits(), code: fieldAt(place, context) };
  const count = times(currentSize(place, context), ir.int(BYTE));
  return { type: bits(constantOf(count)), code: ir.callStatic('Bits', 'of', [startOf(place, context), count], BITS) };
}

function currentSize(place: Place, context: Context): ir.Expression {
  const { type } = place.datum;
  if (isAggregate(place) || type.kind !== 'character' || type.varying !== 'VARYING') return sizeAt(place, context);
  return plus(ir.call(fieldAt(place, context), 'length', [], ir.INT), ir.int(2));
}

function hex(call: BuiltinCall): Scalar {
  const place = placeIn(call.args[0], call.context);
  const value = place && (isAggregate(place) || place.datum.type.kind !== 'character') ? undefined : call.value(0);
  const field =
    value && (value.type.kind === 'character' ? asText(value.code) : temporary(value, value.type, call, call.context));
  const bytes = field
    ? field.type.kind === 'text'
      ? field
      : ir.call(field, 'asText', [], TEXT)
    : bytesAt(place!, call.context);
  return text(ir.callStatic('Characters', 'hex', [bytes, ...(call.has(1) ? [call.characters(1).code] : [])], TEXT));
}

const size: Builtin = [
  1,
  1,
  (call) => wholeNumber(typeIn(call) ? sizeOfType(call) : sizeAt(call.place(0), call.context)),
];
const current: Builtin = [1, 1, (call) => wholeNumber(currentSize(call.place(0), call.context))];
const moved = (method: string): Builtin => [
  2,
  2,
  (call) => pointer(ir.call(call.pointer(0), method, [call.int(1)], DECIMAL)),
];
const address: Builtin = [1, 1, (call) => addressOf(startOf(call.place(0), call.context))];
const location: Builtin = [
  1,
  1,
  (call) => {
    const { datum, subscripts } = call.place(0);
    if (!datum.root.hasConstantSize || datum.allBounds.length > datum.bounds.length || subscripts.some(Boolean))
      fail(call, unsupported('LOCATION of an element, or in an adjustable structure,'));
    return wholeNumber(ir.int(Math.floor(bitOffset(datum) / BYTE)));
  },
];
const fromNumber: Builtin = [1, 1, (call) => pointer(call.number(0).code)];
const toNumber: Builtin = [
  1,
  1,
  (call) => (call.value(0).type.kind === 'pointer' ? wholeNumber(call.pointer(0)) : call.number(0)),
];
const difference: Builtin = [
  2,
  2,
  (call) => wholeNumber(ir.call(call.pointer(0), 'minus', [call.pointer(1)], DECIMAL)),
];
const allocated: Builtin = [1, 1, (call) => pointer(ir.callSelf('allocateBased', [call.int(0)], DECIMAL))];
const generations: Builtin = [
  1,
  1,
  (call) => {
    const { datum } = call.place(0);
    if (datum.storage !== 'CONTROLLED') fail(call, wrongKind(datum.name, 'CONTROLLED'));
    return wholeNumber(ir.call(generationsOf(datum.root, call.context.unit), 'count', [], ir.INT));
  },
];
const presence = (relation: ir.Relation): Builtin => [
  1,
  1,
  (call) => truth(ir.compare(addressOf(fieldAt(call.place(0), call.context, 'record')).code, relation, ir.int(0))),
];

export const STORAGE: Builtins = {
  ADDR: address,
  HANDLE: address,
  ADDRDATA: [
    1,
    1,
    (call) => {
      const { type } = call.place(0).datum;
      const { code } = addressOf(startOf(call.place(0), call.context));
      return pointer(isString(type) && type.varying === 'VARYING' ? ir.call(code, 'plus', [ir.int(2)], DECIMAL) : code);
    },
  ],
  NULL: [0, 0, ({ context }) => pointer(ir.decimal(context.unit.settings.options.nullIsZero ? 0n : NULL_370))],
  SYSNULL: [0, 0, () => pointer(ir.int(0))],
  LOCATION: location,
  LOC: location,
  STORAGE: size,
  STG: size,
  SIZE: size,
  CURRENTSTORAGE: current,
  CSTG: current,
  CURRENTSIZE: current,
  MAXLENGTH: [
    1,
    1,
    (call) => {
      const place = placeIn(call.args[0], call.context);
      const isVarying = place && isString(place.datum.type) && place.datum.type.varying;
      return wholeNumber(
        isVarying ? ir.call(scalarAt(place, call.context).field, 'maxLength', [], ir.INT) : lengthOf(call.value(0)),
      );
    },
  ],
  ALLOCATE: allocated,
  ALLOC: allocated,
  ALLOCATION: generations,
  ALLOCN: generations,
  POINTERADD: moved('plus'),
  PTRADD: moved('plus'),
  POINTERSUBTRACT: moved('minus'),
  PTRSUBTRACT: moved('minus'),
  POINTERDIFF: difference,
  PTRDIFF: difference,
  POINTERVALUE: fromNumber,
  PTRVALUE: fromNumber,
  BINARYVALUE: toNumber,
  BINVALUE: toNumber,
  PRESENT: presence('<>'),
  OMITTED: presence('='),
  STRING: [
    1,
    1,
    (call) => {
      const place = placeIn(call.args[0], call.context);
      if (place && isAggregate(place)) return asOneString(place, call.context);
      return call.value(0).type.kind === 'bit' ? call.value(0) : call.characters(0);
    },
  ],
  UNSPEC: [
    1,
    1,
    (call) => {
      const place = placeIn(call.args[0], call.context);
      if (place) return unspec(place, call.context);
      const value = call.value(0);
      const bytes = ir.call(temporary(value, value.type, call, call.context), 'asText', [], TEXT);
      return value.type.kind === 'bit'
        ? value
        : { type: bits(), code: ir.callStatic('Bits', 'ofBytes', [bytes], BITS) };
    },
  ],
  HEX: [1, 2, hex],
  HEXIMAGE: [
    2,
    3,
    (call) => {
      const bytes = ir.call(ir.callSelf('storageAt', [call.pointer(0)], TEXT), 'part', [ir.int(0), call.int(1)], TEXT);
      return text(ir.callStatic('Characters', 'hex', [bytes, ...(call.has(2) ? [call.characters(2).code] : [])], TEXT));
    },
  ],
};
