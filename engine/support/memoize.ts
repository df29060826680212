/** Remembers what was derived from an immutable object for as long as that object lives. */
export function memoize<Key extends object, Value, Rest extends unknown[]>(
  derive: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const cache = new WeakMap<Key, { value: Value }>();
  return (key, ...rest) => {
    let entry = cache.get(key);
    if (entry === undefined) cache.set(key, (entry = { value: derive(key, ...rest) }));
    return entry.value;
  };
}
