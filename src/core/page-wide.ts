/**
 * State that all copies of the kit on a page have in common, made by the first that asks. Copies
 * may differ in version, so state that changes its shape needs a new name.
 */
export function pageWide<T>(name: string, create: () => T): T {
  const shared = globalThis as Record<symbol, T | undefined>
  return (shared[Symbol.for(`tinct.${name}`)] ??= create())
}
