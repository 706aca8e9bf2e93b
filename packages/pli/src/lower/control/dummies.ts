// The dummy argument of an array or structure: a variable of the parameter's shape, assigned before the call.
import type * as ir from '@offramp/ir';
import { Datum } from '../../bind/datum.js';
import type { Attribute, Bound, Expression, Reference } from '../../syntax/index.js';
import { integerConstant, referenceTo } from '../../syntax/walk.js';
import { aggregatesIn } from '../aggregates.js';
import { lowerAssignment } from '../assignment.js';
import type { Context } from '../context.js';
import { freeDimensions } from '../storage/places.js';

const OF_STORAGE = /^(?:PARAMETER|STATIC|EXTERNAL|BASED|CONTROLLED|DEFINED|POSITION|INITIAL.*)$/;

function copyOf(
  model: Datum,
  name: string,
  bounds: Bound[] | undefined,
  parent: Datum | undefined,
  context: Context,
): Datum {
  const { span } = model;
  const kept = model.attributes.filter((each) => !OF_STORAGE.test(each.name) && (parent || each.name !== 'DIMENSION'));
  const dimension: Attribute[] = bounds?.length
    ? [{ kind: 'attribute', name: 'DIMENSION', args: [], bounds, span }]
    : [];
  const declaration = { kind: 'declaration', name, attributes: [...kept, ...dimension], span } as const;
  const copy = new Datum(declaration, context.block, parent, model.scope);
  for (const member of model.members) copyOf(member, member.name, undefined, copy, context);
  return copy;
}

/** Nothing unless the argument is an aggregate and the dummy's size is constant. */
export function dummyFor(
  argument: Expression,
  parameter: Datum | undefined,
  context: Context,
): { reference: Reference; assignment: ir.Body } | undefined {
  const [, leader] = aggregatesIn(argument, context)[0] ?? [];
  const isVariable = argument.kind === 'parentheses' && argument.inner.kind === 'reference';
  const model = parameter ?? (isVariable ? leader?.datum : undefined);
  if (!leader || !model) return undefined;

  const { span } = argument;
  const extents = freeDimensions(leader).map((index) => leader.datum.allBounds[index]!);
  if (extents.some(({ lower, upper }) => typeof lower !== 'number' || typeof upper !== 'number')) return undefined;
  const bounds = extents.map(({ lower, upper }): Bound => ({
    kind: 'bound',
    lower: integerConstant(+lower, span),
    upper: integerConstant(+upper, span),
    span,
  }));

  const { block } = context;
  const dummy = copyOf(
    model,
    `${model.name.replace('*', '')}-DUMMY-${block.data.length + 1}`,
    bounds,
    undefined,
    context,
  );
  if (!dummy.hasConstantSize) return undefined;
  block.declare(dummy, argument);
  block.data.push(dummy);
  const reference = referenceTo(dummy.name, argument);
  const statement = { kind: 'assignment', targets: [reference], value: argument, byName: false, span } as const;
  return { reference, assignment: lowerAssignment({ ...statement, labels: [], prefixes: [] }, context) };
}
