// Turns a wrong call from plain JavaScript into an error that says what to do.
import { isThenable } from './thenable.js'

/** What an argument or an option has to be. */
export interface Kind {
  /** How an error names it, such as "an array". */
  readonly name: string
  readonly fits: (value: unknown) => boolean
  /** A sentence on what to do, where the name does not say it. */
  readonly advice?: string
}

/** The kinds of an object's fields, by name. */
export type Kinds = Readonly<Record<string, Kind>>

/** Whether `value` is `null` or `undefined`. */
export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null
}

/** Whether `value` was written with `async`. */
export function isAsync(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction'
}

/** Not `isReadable`, which would bring the stores into an app that has none. */
function looksReadable(value: object): value is { current: unknown } {
  return 'current' in value && 'subscribe' in value
}

/** A value as an error tells of it. */
function described(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60))
  if (typeof value === 'function') return isAsync(value) ? 'an async function' : 'a function'
  if (typeof value !== 'object' || value === null) return `${value as number}`
  if (Array.isArray(value)) return 'an array'
  if (isThenable(value)) return 'a promise'
  if (looksReadable(value)) return `a readable of ${described(value.current)}`
  return 'nodeType' in value ? 'a node' : 'an object'
}

/** Whether `value` is an object, and none of those that are mistaken for props or options. */
export function isOptions(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return !('nodeType' in value || isThenable(value) || looksReadable(value))
}

/** Throws the error for an argument or an option that is not what `caller` needs as its `role`. */
export function refuse(
  caller: string,
  role: string,
  value: unknown,
  { name, advice }: Omit<Kind, 'fits'>,
): never {
  const problem = `${caller} needs ${name} as its ${role}, but got ${described(value)}.`
  throw new TypeError(advice ? `${problem} ${advice}` : problem)
}

/** Throws unless an argument or an option is of its kind. */
export function check(caller: string, role: string, value: unknown, kind: Kind): void {
  if (!kind.fits(value)) refuse(caller, role, value, kind)
}

/** Throws unless `given` is an object, with each field that is named here of its kind. */
export function checkObject(
  caller: string,
  role: string,
  given: unknown,
  required: Kinds = {},
  optional: Kinds = {},
): void {
  if (!isOptions(given)) {
    const fields = Object.keys(required).join(', ')
    refuse(caller, role, given, { name: fields ? `{ ${fields} }` : 'an object' })
  }
  for (const name in required) check(caller, name, given[name], required[name] as Kind)
  for (const name in optional) {
    if (!isMissing(given[name])) check(caller, name, given[name], optional[name] as Kind)
  }
}

/** Throws where there is no page, as in Node. */
export function needsDom(caller: string): void {
  if ('document' in globalThis) return
  throw new TypeError(`${caller} needs a DOM. Call it in a browser.`)
}
