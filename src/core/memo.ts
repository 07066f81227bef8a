interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value that the map holds for the key. If there is none, it is computed and stored, even if it is undefined. */
export function getOrCompute<K, V>(map: Store<K, V>, key: K, compute: () => NoInfer<V>): V {
  if (!map.has(key)) map.set(key, compute());
  return map.get(key)!;
}

/** The same function, which computes its value once for each object, and keeps it for as long as the object lives. */
export function memoised<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => getOrCompute(known, key, () => compute(key));
}

/** The items with each key, in their own order. The keys come in the order in which they are first met. */
export function groupedBy<V, K>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) getOrCompute(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The same function, which computes its value once for all arguments with the same key. */
export function memoisedBy<A, V>(keyOf: (argument: A) => string, compute: (argument: A) => V): (argument: A) => V {
  const known = new Map<string, V>();
  return (argument) => getOrCompute(known, keyOf(argument), () => compute(argument));
}
