import type { Expression, Option, Reference, Statement } from './index.js';

/** The statements that a statement holds. Those of a procedure and of an ON-unit are included. */
export function childStatements(statement: Statement): readonly Statement[] {
  switch (statement.kind) {
    case 'procedure':
    case 'package':
    case 'begin':
    case 'do':
      return statement.body;
    case 'if':
      return statement.otherwise ? [statement.then, statement.otherwise] : [statement.then];
    case 'select':
      return [
        ...statement.whens.map(({ body }) => body),
        ...(statement.otherwise ? [statement.otherwise] : []),
        statement.end,
      ];
    case 'on':
      return statement.unit ? [statement.unit] : [];
    default:
      return [];
  }
}

export function holdsStatement(statement: Statement, test: (inner: Statement) => boolean): boolean {
  return childStatements(statement).some((child) => test(child) || holdsStatement(child, test));
}

/** Visits every reference in a statement or an expression, but none in the statements that it holds. */
export function forEachReference(node: object, visit: (reference: Reference) => void): void {
  if ('kind' in node && node.kind === 'reference') visit(node as Reference);
  for (const [key, child] of Object.entries(node)) {
    if (key !== 'span' && typeof child === 'object' && child !== null && !('prefixes' in child))
      forEachReference(child, visit);
  }
}

/** The name that an expression consists of, if that is all that it is. */
export function simpleName(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'reference' || expression.locator || expression.parts.length > 1) return undefined;
  return expression.parts[0]!.lists.length === 0 ? expression.parts[0]!.name : undefined;
}

export function nameOf(reference: Reference): string {
  return reference.parts.map(({ name }) => name).join('.');
}

export function referenceTo(name: string, { span }: Pick<Reference, 'span'>): Reference {
  return { kind: 'reference', span, parts: [{ kind: 'name', span, name, lists: [] }] };
}

export function integerConstant(value: number, span: Reference['span']): Expression {
  const digits: Expression = { kind: 'number', text: String(Math.abs(value)), span };
  return value < 0 ? { kind: 'prefix', operator: '-', operand: digits, span } : digits;
}

export function optionNamed(options: readonly Option[], name: string): Option | undefined {
  return options.find((option) => option.name === name);
}
