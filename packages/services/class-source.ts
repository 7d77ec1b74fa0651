// What only the source of a class still tells: that a method was declared `async` before another decorator replaced
// it, and that its instances get async functions as fields.
export const sourceOf = (fn: object): string => Function.prototype.toString.call(fn);

const ASYNC_METHOD = /(?<!\bstatic\s+)\basync\s+(["']?)([\p{ID_Continue}$-]+)\1\s*\(/gu;
/** After the `=` of what is no variable, static or `#private`, or in a compiler's helper that is given `this`. */
const ASYNC_VALUE =
  /=(?<!(?:\b(?:const|let|var|static)\s+|#)[\p{ID_Continue}$]+\s*=)\s*async\b|\bthis(?:,[^,()]+)?\)?,\s*(?:\{[^{}]*\bvalue:\s*)?async\b/u;

const remainders = new WeakMap<object, string>();

/** The source of the class whose prototype is `holder`, without the methods that are still as they were written. */
function remainderOf(holder: object): string {
  let source = remainders.get(holder);
  if (source !== undefined) return source;
  const owner: unknown = Reflect.getOwnPropertyDescriptor(holder, 'constructor')?.value;
  source = typeof owner === 'function' ? sourceOf(owner) : '';
  for (const key of Reflect.ownKeys(holder)) {
    const member: unknown = Reflect.getOwnPropertyDescriptor(holder, key)?.value;
    if (typeof member === 'function' && member !== owner) source = source.replace(sourceOf(member), '');
  }
  remainders.set(holder, source);
  return source;
}

/** Whether `member` has taken the place of a method of `holder` that was declared `async`. */
export function replacesAsyncMethod(holder: object, key: string | symbol, member: object): boolean {
  const declared = Array.from(remainderOf(holder).matchAll(ASYNC_METHOD), (match) => match[2]);
  return declared.some((name) => name === key) && !sourceOf(holder.constructor).includes(sourceOf(member));
}

/** `prototype` and those that it inherits from, the nearest first. */
export function* chainOf(prototype: object | null): Generator<object> {
  for (
    let holder = prototype;
    holder && holder !== Object.prototype;
    holder = Reflect.getPrototypeOf(holder)
  ) {
    yield holder;
  }
}

/** The sources of the classes, from that of `prototype` upwards, that may give an instance an async field. */
export function sourcesWithAsyncFields(prototype: object): string[] {
  return [...chainOf(prototype)]
    .filter((holder) => ASYNC_VALUE.test(remainderOf(holder)))
    .map((holder) => sourceOf(holder.constructor));
}
