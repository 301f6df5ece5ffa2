/** Enough for any page, and a bound for a server that sees whatever locales its clients send. */
const CAPACITY = 200

/** The entry of `cache` for `key`, made on the first call. The oldest entry makes room. */
export function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (cache.has(key)) return cache.get(key) as T
  const value = make()
  if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value as string)
  cache.set(key, value)
  return value
}
