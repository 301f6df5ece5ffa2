/** Appends a key to a path such as `.address.city`. A dot in the key is escaped. */
export function childPath(path: string, key: unknown): string {
  return `${path}.${String(key).replace(/[.\\]/g, '\\$&')}`
}

/** Whether `path` is `ancestor` or lies below it. */
export function isWithin(path: string, ancestor: string): boolean {
  return path === ancestor || path.startsWith(`${ancestor}.`)
}
