/** Computes a value when it is first needed, and once. */
export function once<Value>(compute: () => Value): () => Value {
  // Letting go of the function frees all that it alone holds.
  let pending: (() => Value) | undefined = compute;
  let value: Value;
  return () => {
    if (pending) {
      value = pending();
      pending = undefined;
    }
    return value;
  };
}

/** The value that a map holds for a key, made and stored if it holds none. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}
