import { effect } from '../../../core/reactive/effect.js'
import { derived, type Readable, watch } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { type ControlValue, controlValue } from '../../../headless/field/value.js'
import { Loader } from '../../../headless/tree/loader.js'
import type { FileEntry, FileExplorerProps, FolderPath } from './props.js'

/** A path as one text. A name may hold any character, so none can be a separator. */
export function keyOf(path: FolderPath): string {
  return JSON.stringify(path)
}

export function pathOf(key: string): FolderPath {
  return JSON.parse(key) as FolderPath
}

function checkPath(path: FolderPath): FolderPath {
  const given: unknown = path
  if (Array.isArray(given) && given.every((name) => typeof name === 'string')) return path
  throw new TypeError(`A fileExplorer's path is a list of names, not ${JSON.stringify(path)}.`)
}

function checkListing(entries: readonly FileEntry[], key: unknown): void {
  const where = `The source of a fileExplorer, for the path ${String(key)},`
  const given: unknown = entries
  if (!Array.isArray(given)) throw new TypeError(`${where} gave ${typeof given} and no array.`)
  const names = new Set<string>()
  for (const entry of entries) {
    if (typeof entry?.name !== 'string' || !/^(file|folder)$/.test(entry.kind)) {
      throw new TypeError(`${where} gave an entry without a name, or a kind of file or folder.`)
    }
    if (names.has(entry.name)) throw new Error(`${where} gave the name "${entry.name}" twice.`)
    names.add(entry.name)
  }
}

/** The folder that shows, and the listings that the tree and the table share. */
export class Folders<Entry extends FileEntry> {
  readonly loader: Loader<Entry>
  /** The key of the folder that shows. */
  readonly key: Readable<string>
  readonly #source: FileExplorerProps<Entry>['source']
  readonly #path: ControlValue<FolderPath>

  constructor({ source, path, onPathChange, loadKey }: FileExplorerProps<Entry>) {
    this.#source = source
    this.#path = controlValue({ value: path, onChange: onPathChange }, [])
    this.loader = new Loader<Entry>(loadKey, checkListing)
    this.key = derived(() => keyOf(checkPath(this.#path.current)))
    void this.key.current // Throws now, to the caller that made the mistake.
  }

  get path(): FolderPath {
    return pathOf(this.key.current)
  }

  /** Keeps the folder that shows listed. One that is left stops loading unless it `isNeeded`. */
  follow(isNeeded: (key: string) => boolean): void {
    let left: string | undefined
    watch(this.key, (key) => {
      if (left !== undefined && !isNeeded(left)) this.loader.abort(left)
      left = key
      this.loader.forgetFailure(key)
    })
    effect(() => {
      const key = this.key.current
      if (!this.entriesOf(key) && !this.loader.hasFailed(key)) void this.load(key)
    })
  }

  entriesOf(key: string): readonly Entry[] | undefined {
    return this.loader.lists.get().get(key)
  }

  load(key: string): Promise<boolean> {
    return untracked(() => this.loader.load(key, (signal) => this.#source(pathOf(key), { signal })))
  }

  go(path: FolderPath): void {
    if (keyOf(path) !== this.key.current) this.#path.change(path)
  }
}
