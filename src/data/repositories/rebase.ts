import { dequal } from 'dequal'
import { isRecord } from '../json.js'

function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.getPrototypeOf(value) === Object.prototype
}

function mergeFields(...versions: [object, object, object]): object {
  const [base, saved, latest] = versions.map((version) => new Map(Object.entries(version)))
  const fields = Object.keys({ ...versions[2], ...versions[1] }).flatMap((key) => {
    const value = merge(base?.get(key), saved?.get(key), latest?.get(key))
    return value === undefined ? [] : [[key, value] as const]
  })
  return Object.fromEntries(fields)
}

function merge(base: unknown, saved: unknown, latest: unknown): unknown {
  if (dequal(saved, latest) || dequal(base, saved)) return latest
  if (dequal(base, latest)) return saved
  const canSplit = isPlain(base) && isPlain(saved) && isPlain(latest)
  return canSplit ? mergeFields(base, saved, latest) : latest
}

/**
 * Joins two changes of `base`: the back end's, which gave `saved`, and the user's, which gave
 * `latest`. Where both changed a field the user wins. With nothing to take over it gives `latest`.
 */
export function rebase<T>(base: T, saved: T, latest: T): T {
  const merged = merge(base, saved, latest) as T
  if (isPlain(latest) || !isRecord(latest) || merged !== latest) return merged
  // An entity may be an instance of a class, and still has to get its id.
  const fields = mergeFields(base as object, saved as object, latest)
  const instance = Object.setPrototypeOf(fields, Object.getPrototypeOf(latest) as object) as T
  return dequal(instance, latest) ? latest : instance
}
