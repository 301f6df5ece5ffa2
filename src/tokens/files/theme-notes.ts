import { isPlainObject } from '../../theme/scales.js'
import { shown } from '../check-option.js'
import type { Json } from './sources.js'
import { EXTENSION, EXTENSION_VERSION, type ThemeNotes } from './theme-format.js'

function checked(notes: unknown): Partial<ThemeNotes> {
  const fail = (problem: string): never => {
    throw new Error(`The token file's $extensions.${EXTENSION} ${problem}.`)
  }
  if (!isPlainObject(notes)) return fail('must be an object')
  const { version, name = '', styles = {}, components = {}, exact = {} } = notes
  if (version !== EXTENSION_VERSION) {
    fail(`has the version ${shown(version)}, and this kit reads ${EXTENSION_VERSION}`)
  }
  if (typeof name !== 'string') fail('has a name that is not text')
  for (const [key, part] of Object.entries({ styles, components, exact })) {
    if (!isPlainObject(part)) fail(`needs an object as its ${key}`)
  }
  for (const [path, entry] of Object.entries(exact as Json)) {
    if (!isPlainObject(entry) || !('value' in entry)) fail(`has no value for ${path}`)
  }
  return notes
}

/** What `toDesignTokens` has left in the files beside their tokens. */
export function themeNotes(files: Json[]): Partial<ThemeNotes>[] {
  return files
    .map(({ $extensions }) => (isPlainObject($extensions) ? $extensions[EXTENSION] : undefined))
    .filter((notes) => notes !== undefined)
    .map(checked)
}
