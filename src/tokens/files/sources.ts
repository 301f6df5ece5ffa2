import { isPlainObject } from '../../theme/scales.js'
import { shown } from '../check-option.js'

/** A token file: parsed, as JSON text, or as its bytes in UTF-8 or UTF-16. */
export type TokenSource = object | string | ArrayBuffer | ArrayBufferView

export type Json = Record<string, unknown>

export const MAX_LEVELS = 64
const MAX_BYTES = 20_000_000

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length
}

function decode(bytes: Uint8Array, name: string): string {
  // JSON starts with ASCII, so its first two bytes tell UTF-16 even without a byte-order mark.
  const [first, second] = bytes
  let encoding = 'utf-8'
  if (first === 0xfe || first === 0) encoding = 'utf-16be'
  else if (first === 0xff || second === 0) encoding = 'utf-16le'
  const text = new TextDecoder(encoding).decode(bytes)
  const fault = Math.max(text.indexOf('\0'), text.indexOf('\ufffd'))
  if (fault < 0) return text
  const line = lineAt(text, fault)
  throw new Error(`${name} is not UTF-8 or UTF-16 text, see line ${line}. Save it as UTF-8.`)
}

function parseJson(text: string, name: string): unknown {
  if (!text.trim()) throw new SyntaxError(`${name} is empty.`)
  try {
    return JSON.parse(text)
  } catch (cause) {
    const { message } = cause as Error
    const position = /position (\d+)$/.exec(message)?.[1]
    const line = position ? ` (line ${lineAt(text, Number(position))})` : ''
    throw new SyntaxError(`${name} is not JSON: ${message}${line}`, { cause })
  }
}

/** Refuses what is unsafe to walk, and tells `count` the least size that each part has as JSON. */
function checkTree(root: Json, name: string, count?: (bytes: number) => void): void {
  const path: string[] = []
  function visit(value: unknown): void {
    count?.(typeof value === 'string' ? value.length + 2 : 1)
    if (typeof value !== 'object' || value === null) return
    if (path.length >= MAX_LEVELS) {
      const start = path.slice(0, 3).join('.')
      throw new RangeError(`${name} has more than ${MAX_LEVELS} levels, under ${start}.`)
    }
    for (const key of Object.keys(value)) {
      path.push(key)
      if (key === '__proto__') throw new Error(`${name} has a forbidden key: ${path.join('.')}`)
      count?.(Array.isArray(value) ? 1 : key.length + 3)
      visit((value as Json)[key])
      path.pop()
    }
  }
  visit(root)
}

function bytesOf(source: TokenSource): Uint8Array | undefined {
  if (source instanceof ArrayBuffer) return new Uint8Array(source)
  if (!ArrayBuffer.isView(source)) return undefined
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
}

/** Parses token files. Throws for one that is no JSON object, too large, too deep or unsafe. */
export function parseSources(caller: string, sources: readonly TokenSource[]): Json[] {
  if (!Array.isArray(sources)) {
    throw new TypeError(`${caller} needs its files to come in a list, even a single one: [file].`)
  }
  let total = 0
  function count(bytes: number): void {
    total += bytes
    if (total > MAX_BYTES) throw new RangeError('The token files are larger than 20 MB.')
  }

  return sources.map((source: TokenSource, index) => {
    const name = sources.length > 1 ? `Token file ${index + 1}` : 'The token file'
    const bytes = bytesOf(source)
    let file: unknown = source
    if (bytes) {
      count(bytes.length)
      file = parseJson(decode(bytes, name), name)
    } else if (typeof source === 'string') {
      count(source.length > MAX_BYTES ? source.length : new TextEncoder().encode(source).length)
      file = parseJson(source.replace(/^\ufeff/, ''), name)
    } else if (source instanceof Blob) {
      throw new TypeError(`${name} is a Blob. Pass its bytes: await file.arrayBuffer().`)
    }
    if (!isPlainObject(file)) throw new TypeError(`${name} must be an object, not ${shown(file)}.`)
    checkTree(file, name, file === source ? count : undefined)
    return file
  })
}
