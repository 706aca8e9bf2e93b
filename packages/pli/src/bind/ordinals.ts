// DEFINE ORDINAL. An ordinal is a FIXED BINARY(31), and its members are named constants.
import type { Attribute, Declaration, StatementOf } from '../syntax/index.js';
import { integerConstant } from '../syntax/walk.js';
import type { Block } from './block.js';
import { constantInteger } from './constants.js';

/** By one of the attributes that each variable of the type is given. */
const VALUES = new WeakMap<Attribute, readonly number[]>();

export const ordinalValues = (attributes: readonly Attribute[]): readonly number[] | undefined =>
  attributes.map((attribute) => VALUES.get(attribute)).find(Boolean);

export function declareOrdinal({ name, members, attributes, span }: StatementOf<'define-ordinal'>, block: Block): void {
  let next = 0;
  const values = members.map((member) => {
    const [stated] = member.attributes.find((attribute) => attribute.name === 'VALUE')?.args ?? [];
    next = (stated && constantInteger(stated, block)) ?? next;
    return next++;
  });
  const attribute = (word: string, ...args: Attribute['args']): Attribute => ({
    kind: 'attribute',
    name: word,
    args,
    span,
  });
  const type = [...attributes, attribute('FIXED'), attribute('BINARY', integerConstant(31, span))];
  VALUES.set(type.at(-1)!, values);
  block.types.set(name, type);
  for (const [index, member] of members.entries()) {
    const declaration: Declaration = { ...member, attributes: type };
    const value = integerConstant(values[index]!, span);
    block.declare({ kind: 'constant', name: member.name, block, declaration, value }, member);
  }
}
