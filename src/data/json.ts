import type { StandardSchemaV1 } from '@standard-schema/spec'

/** The media type of JSON. */
export const JSON_TYPE = 'application/json'

/** Like `JSON.stringify`, but refuses what JSON would silently lose. */
export function toJson(value: unknown, { allowDates = true } = {}): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, part: unknown) {
    const loss = lossOf(part) ?? (!allowDates && this[key] instanceof Date ? 'a Date' : undefined)
    if (!loss) return part
    throw new TypeError(`JSON cannot hold ${loss}${key && ` at "${key}"`}: convert it first.`)
  })
}

function lossOf(part: unknown): string | undefined {
  if (part instanceof Map) return 'a Map'
  if (part instanceof Set) return 'a Set'
  if (part instanceof Blob) return 'a file'
  return typeof part === 'number' && !Number.isFinite(part) ? String(part) : undefined
}

/** What a schema makes of a value. Throws an error that lists the issues, if there are any. */
export function conform<T>(schema: StandardSchemaV1<unknown, T>, value: unknown): T {
  const result = schema['~standard'].validate(value)
  if (result instanceof Promise) throw new TypeError('The schema must not be async.')
  if (!result.issues) return result.value
  const texts = result.issues.map(({ path = [], message }) => {
    const keys = path.map((part) => String(typeof part === 'object' ? part.key : part))
    return keys.length > 0 ? `${keys.join('.')}: ${message}` : message
  })
  throw new TypeError(texts.join('; '), { cause: result.issues })
}

/** Whether `value` is an object that has fields, as opposed to a list or a plain value. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
