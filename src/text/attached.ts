/** Returning another object from a constructor makes a subclass put its private fields on that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Host {
  constructor(target: object) {
    return target;
  }
}

class Attachments extends Host {
  readonly #values = new Map<object, unknown>();

  static of(target: object): Map<object, unknown> {
    return #values in target ? target.#values : new Attachments(target).#values;
  }
}

/**
 * A `WeakMap` whose values are stored on its keys, unseen. Use it where a value refers to a script's tree: in a real
 * `WeakMap` such a value outlives the collector's quick passes, and each tree is then copied twice before it is freed.
 */
export class Attached<Key extends object, Value> {
  get(key: Key): Value | undefined {
    return Attachments.of(key).get(this) as Value | undefined;
  }

  set(key: Key, value: Value): void {
    Attachments.of(key).set(this, value);
  }
}
