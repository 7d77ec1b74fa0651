/** Shadows members on one object, never on its prototype, and returns the function that undoes it. */
export function override(target: object, members: object): () => void {
  const previous = Reflect.ownKeys(members).map((key) => {
    const before = Reflect.getOwnPropertyDescriptor(target, key);
    const descriptor = Reflect.getOwnPropertyDescriptor(members, key);
    Object.defineProperty(target, key, { ...descriptor, enumerable: before?.enumerable ?? false });
    return { key, before };
  });
  return () => {
    for (const { key, before } of previous.splice(0)) {
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    }
  };
}
