const settledClasses = new WeakSet<object>();

/**
 * Moves a program's data items into a prototype of its own, where they behave just as before. V8 treats what it finds
 * there as constant, so the offsets and formats of the items are folded into the paragraphs that use them.
 */
export function withConstantFields<T extends object>(program: T): T {
  const parent = Object.getPrototypeOf(program) as object;
  // A program that is made again and again, as an INITIAL one is, would have a new shape each time.
  if (settledClasses.has(parent)) return program;
  settledClasses.add(parent);
  const constants = Object.create(parent) as object;
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(program)).reverse()) {
    if (typeof property.value === 'object' && Reflect.deleteProperty(program, name))
      Object.defineProperty(constants, name, property);
  }
  Object.setPrototypeOf(program, constants);
  restoreFastShape(program);
  return program;
}

/** Deleting turns an object into a hash table. V8 turns it back once a look-up has often passed through it. */
function restoreFastShape(object: object): void {
  const heir = Object.create(object) as { absent?: unknown };
  const lookUp = (): unknown => heir.absent;
  for (let i = 0; i < 20; i++) lookUp();
}
