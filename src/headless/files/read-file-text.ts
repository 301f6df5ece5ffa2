import { check } from '../../core/check.js'
import { aFile } from './file-kind.js'

/** The options of `readFileText`. */
export interface ReadFileTextOptions {
  /**
   * The encoding of a file that has no byte-order mark, such as `'windows-1252'` or `'shift_jis'`.
   * Default: the one that its type or its XML declaration states, or else UTF-8.
   */
  encoding?: string
}

/** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
const MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
}

const ADVICE = 'Save it as UTF-8, or state its encoding.'

function markedEncoding(bytes: Uint8Array): string | undefined {
  const starts = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  return Object.entries(MARKS).find(([, mark]) => starts(mark))?.[0]
}

function declaredEncoding(file: Blob, bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200))
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const inXml = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([\w.:-]+)/i.exec(head)
  return (/;\s*charset="?([\w.:-]+)/i.exec(file.type) ?? inXml)?.[1]
}

function decoderFor(encoding: string, name: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch (cause) {
    throw new RangeError(`${name} cannot be read as "${encoding}": no such decoder. ${ADVICE}`, {
      cause,
    })
  }
}

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length
}

/**
 * Reads a file as text: by its byte-order mark, or else by the stated encoding, or else as UTF-8.
 * It never guesses. Bytes that are no text in that encoding reject with an error that names the line.
 */
export async function readFileText(
  file: Blob,
  { encoding }: ReadFileTextOptions = {},
): Promise<string> {
  check('readFileText', 'file', file, aFile)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const name = 'name' in file ? `"${String(file.name)}"` : 'The file'
  const chosen = markedEncoding(bytes) ?? encoding ?? declaredEncoding(file, bytes) ?? 'utf-8'
  const decoder = decoderFor(chosen, name)
  const notText = (fault: string, cause?: unknown): Error =>
    new Error(`${name} is not ${decoder.encoding} text: ${fault}. ${ADVICE}`, { cause })

  let text: string
  try {
    // Unless it streams, Node reads windows-1252 as Latin-1 and loses signs such as the euro's.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (cause) {
    const line = lineOf(new TextDecoder(chosen).decode(bytes), '\ufffd')
    throw notText(`line ${line} has bytes that are no character`, cause)
  }
  if (text.includes('\0')) {
    throw notText(`line ${lineOf(text, '\0')} has a zero byte, as UTF-16 and binary files do`)
  }
  return text
}
