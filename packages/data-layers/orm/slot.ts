/** A value for each object, which nobody else can see. */
export interface Slot<Owner extends object, Value> {
  get(owner: Owner): Value | undefined;
  set(owner: Owner, value: Value | undefined): void;
}

/** As its constructor returns the object that it is given, a subclass puts its private fields on that. */
// oxlint-disable-next-line typescript/no-extraneous-class
class Existing {
  constructor(object: object) {
    return object;
  }
}

/**
 * In place of a `WeakMap` with an entry for each transaction. A minor collection keeps all the values of a `WeakMap`,
 * so each would reach the old generation, and take its whole transaction along.
 */
export function newSlot<Owner extends object, Value>(): Slot<Owner, Value> {
  return class Field extends Existing {
    #value: Value | undefined = undefined;

    static get(owner: object): Value | undefined {
      return #value in owner ? owner.#value : undefined;
    }

    static set(owner: object, value: Value | undefined): void {
      (#value in owner ? owner : new Field(owner)).#value = value;
    }
  };
}
