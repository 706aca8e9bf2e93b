import type { Diagnostics } from '@offramp/source';
import { ambiguousName, duplicateName, fail, wrongKind } from '../messages.js';
import type { CompilerOptions } from '../read/options.js';
import type {
  Attribute,
  Declaration,
  DefaultRule,
  Entry,
  Expression,
  Format,
  Procedure,
  Reference,
  Statement,
} from '../syntax/index.js';
import { childStatements, nameOf } from '../syntax/walk.js';
import type { Datum } from './datum.js';

export interface Settings {
  readonly options: CompilerOptions;
  readonly diagnostics: Diagnostics;
}

export interface Label {
  readonly kind: 'label';
  readonly name: string;
  readonly block: Block;
  readonly statement: Statement;
  /** It is used as a value, or another procedure goes to it. */
  escapes: boolean;
}

/** A way into a procedure of this member. */
export interface EntryPoint {
  readonly kind: 'procedure';
  readonly name: string;
  readonly header: Procedure | Entry;
  /** The procedure's own block. */
  readonly body: Block;
}

interface Declared<Kind extends string> {
  readonly kind: Kind;
  readonly name: string;
  readonly block: Block;
  readonly declaration: Declaration;
}

export type Named =
  | Datum
  | Label
  | EntryPoint
  | Declared<'file'>
  | Declared<'external-entry'>
  | Declared<'generic'>
  | Declared<'condition' | 'builtin'>
  | (Declared<'constant'> & { readonly value: Expression })
  | { readonly kind: 'labels'; readonly name: string; readonly labels: Map<number, Label> }
  | { readonly kind: 'format'; readonly name: string; readonly block: Block; readonly statement: Format };

/** A package, a procedure, a BEGIN block or an ON-unit: a scope of names. */
export class Block {
  readonly children: Block[] = [];
  /** The level-1 variables, in order. */
  readonly data: Datum[] = [];
  readonly entries: EntryPoint[] = [];
  readonly labels: Label[] = [];
  readonly defaults: DefaultRule[] = [];
  /** What DEFINE ALIAS, ORDINAL and STRUCTURE name. */
  readonly types = new Map<string, Datum | readonly Attribute[]>();
  /** The blocks that this one may start. */
  readonly callees = new Set<Block>();
  /** Its statements at any depth. An inner block counts as one. */
  readonly statements: readonly Statement[];
  hasOnStatements = false;
  private readonly names = new Map<string, Named[]>();

  constructor(
    readonly kind: 'package' | 'procedure' | 'begin' | 'on-unit',
    readonly name: string,
    readonly statement: Statement,
    readonly parent: Block | undefined,
    readonly settings: Settings,
  ) {
    parent?.children.push(this);
    this.statements = statementsWithin(
      statement.kind === 'on' && statement.unit?.kind === 'begin' ? statement.unit : statement,
    );
  }

  /** The block whose method holds this one's code. A BEGIN block has no method of its own. */
  get host(): Block {
    return this.kind === 'begin' ? this.parent!.host : this;
  }

  /** This block, then those around it. */
  get outward(): Block[] {
    return [this, ...(this.parent?.outward ?? [])];
  }

  /** This block, and the BEGIN blocks whose code is in its method. */
  get hosted(): Block[] {
    return [this, ...this.children.filter(({ kind }) => kind === 'begin').flatMap((child) => child.hosted)];
  }

  knows(name: string): boolean {
    return this.names.has(name);
  }

  hasOption(name: string): boolean {
    const attributes = this.statement.kind === 'procedure' ? this.statement.attributes : [];
    return attributes.some(
      (attribute) => attribute.name === name || attribute.options?.some((option) => option.name === name),
    );
  }

  /** Whether two invocations may be under way at once, so that each needs variables of its own. */
  get isReentrant(): boolean {
    if (this.outward.some((block) => block.hasOption('RECURSIVE'))) return true;
    const reached = new Set(this.host.callees);
    for (const block of reached) for (const callee of block.callees) reached.add(callee);
    return reached.has(this.host);
  }

  own(name: string): Named | undefined {
    return this.names.get(name)?.find((named) => named.kind !== 'datum' || !named.parent);
  }

  declare(named: Named, place: Pick<Reference, 'span'>): void {
    if (named.name === '*') return;
    const isMember = named.kind === 'datum' && named.parent;
    if (!isMember && this.own(named.name))
      this.settings.diagnostics.report(place.span.start, duplicateName(named.name));
    else this.names.set(named.name, [...(this.names.get(named.name) ?? []), named]);
  }

  /** What a name means here. Qualifiers may be left out while the rest is unambiguous. */
  find(reference: Reference): Named | undefined {
    if (reference.isTyped) return this.findThroughHandle(reference);
    const path = reference.parts.map(({ name }) => name);
    const fitting = (this.names.get(path.at(-1)!) ?? []).filter((named) => isSubsequence(path, pathOf(named)));
    const complete = fitting.find((named) => pathOf(named).length === path.length);
    if (!complete && fitting.length > 1) fail(reference, ambiguousName(nameOf(reference)));
    return complete ?? fitting[0] ?? this.parent?.find(reference);
  }

  typeNamed(name: string): Datum | readonly Attribute[] | undefined {
    return this.types.get(name) ?? this.parent?.typeNamed(name);
  }

  /** The member that `handle => name` means, in the type that the handle is declared with. */
  private findThroughHandle(reference: Reference): Datum | undefined {
    const handle = this.find(reference.locator!);
    const [named] = (handle?.kind === 'datum' && handle.attribute('HANDLE')?.args) || [];
    const type = named?.kind === 'reference' ? (handle as Datum).scope.typeNamed(nameOf(named)) : undefined;
    if (!type || !('family' in type)) return fail(reference, wrongKind(nameOf(reference.locator!), 'a handle'));
    const path = reference.parts.map(({ name }) => name);
    const fitting = type.family.filter((member) => member.name === path.at(-1) && isSubsequence(path, pathOf(member)));
    return fitting.length > 1 ? fail(reference, ambiguousName(nameOf(reference))) : fitting[0];
  }
}

function isSubsequence(wanted: readonly string[], whole: readonly string[]): boolean {
  return whole.reduce((found, name) => found + Number(name === wanted[found]), 0) === wanted.length;
}

function statementsWithin(parent: Statement): Statement[] {
  return childStatements(parent).flatMap((child) =>
    ['procedure', 'begin', 'on'].includes(child.kind) ? [child] : [child, ...statementsWithin(child)],
  );
}

function pathOf(named: Named): string[] {
  return named.kind === 'datum' ? named.lineage.map(({ name }) => name) : [named.name];
}
