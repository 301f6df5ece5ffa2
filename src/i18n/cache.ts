/**
 * The entry of `cache` for `key`, made on the first call. The oldest entry makes room: a server
 * sees whatever locales its clients send.
 */
export function cached<T>(cache: Map<string, T>, key: string, make: () => T, capacity = 200): T {
  if (cache.has(key)) return cache.get(key) as T
  const value = make()
  if (cache.size >= capacity) cache.delete(cache.keys().next().value as string)
  cache.set(key, value)
  return value
}
