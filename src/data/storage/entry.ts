/** The stored format. Users' data is in it, so whatever was once written has to stay readable. */
import { reasonOf } from '../../core/reason.js'
import { encodeId } from '../http/url.js'
import { isRecord, toJson } from '../json.js'
import { decode, encode, type Serializer } from '../resource.js'
import { StorageError, type StorageErrorKind } from './storage-error.js'

/** How stored data is brought up to date. */
export interface Versioning {
  /** The version of the data's shape, a whole number. Default: 1. */
  version?: number
  /** By version, the function that makes its JSON from that of the version before. */
  migrations?: Readonly<Record<number, (older: never) => unknown>>
}

/** The content of one key. */
export interface Entry<T> {
  readonly value: T
  /** Ranks the entities of one prefix by when they were added. */
  readonly order?: number
}

/** Reads and writes the text of entries. Both throw a `StorageError`. */
export interface EntryFormat<T> {
  parse(key: string, text: string): Entry<T>
  print(key: string, entry: Entry<T>): string
}

/** The key for a name. Encoding leaves no colon in it, so names and ids cannot run together. */
export function keyFor(name: string): string {
  if (typeof name !== 'string' || !name) {
    throw new TypeError(`A storage key or prefix is a text that is not empty, not "${name}".`)
  }
  return `tinct:${encodeId(name)}`
}

const isVersion = (value: unknown): value is number => Number.isInteger(value) && Number(value) > 0

function envelopeOf(text: string): { version: number; order?: number; data: unknown } {
  const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
  if (!isRecord(json) || !isVersion(json.version) || !('data' in json)) {
    throw new TypeError('It is not an object with a "version" and "data".')
  }
  const order = typeof json.order === 'number' ? json.order : undefined
  return { version: json.version, order, data: json.data }
}

/** Makes the format for one kind of value. */
export function entryFormat<T>(
  serializer: Serializer<T>,
  { version = 1, migrations = {} }: Versioning,
  revive = (json: unknown): T => decode(serializer, json),
): EntryFormat<T> {
  if (!isVersion(version)) {
    throw new RangeError(`A version is a whole number from 1, not ${String(version)}.`)
  }
  const stray = Object.keys(migrations).find((to) => !(Number(to) > 1 && Number(to) <= version))
  if (stray !== undefined) {
    const rule = 'Each is named after the version that it makes, from 2 up to `version`.'
    throw new RangeError(`The migration ${stray} would never run in version ${version}. ${rule}`)
  }

  function migrate(data: unknown, to: number): unknown {
    const step = migrations[to]
    if (!step) throw new TypeError('There is no such migration.')
    const result = step(data as never)
    if (result !== undefined && !(result instanceof Promise)) return result
    throw new TypeError('A migration has to return the data, and cannot be async.')
  }

  function parse(key: string, text: string): Entry<T> {
    function attempt<R>(kind: StorageErrorKind, problem: string, work: () => R): R {
      try {
        return work()
      } catch (cause) {
        throw new StorageError(kind, `${problem}: ${reasonOf(cause)}`, { key, text, cause })
      }
    }

    const stored = attempt('corrupt', 'is corrupt', () => envelopeOf(text))
    if (stored.version > version) {
      const problem = `has version ${stored.version}, and this app knows only ${version}.`
      throw new StorageError('newer', problem, { key, text })
    }
    let { data } = stored
    for (let to = stored.version + 1; to <= version; to++) {
      data = attempt('migration', `could not be migrated to version ${to}`, () => migrate(data, to))
    }
    const value = attempt('corrupt', 'is corrupt', () => revive(data))
    return { value, order: stored.order }
  }

  function print(key: string, { value, order }: Entry<T>): string {
    try {
      const data = encode(serializer, value)
      if (data === undefined) throw new TypeError('JSON cannot hold undefined: use null.')
      const allowDates = serializer.deserialize !== undefined || serializer.schema !== undefined
      const text = toJson({ version, order, data }, { allowDates })
      // What could not be read back would take the place of something that can.
      revive(envelopeOf(text).data)
      return text
    } catch (cause) {
      throw new StorageError('invalid', `was not saved: ${reasonOf(cause)}`, { key, cause })
    }
  }

  return { parse, print }
}
