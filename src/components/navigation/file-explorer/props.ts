import type { Reactive } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import type { CommonProps } from '../../../dom/props.js'
import type { TableSelectionOptions } from '../../../headless/table/selection.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import type { IconNode } from '../../content/icon/icon.js'
import type { Column } from '../../table/data-table/column.js'
import type { fileExplorerRecipe } from './file-explorer.recipe.js'

/** A file or a folder. An app may add fields of its own. */
export interface FileEntry {
  /** No other entry of its folder has it. */
  readonly name: string
  /** A folder can be opened, and `source` is then asked for its entries. */
  readonly kind: 'file' | 'folder'
  /** In bytes. */
  readonly size?: number
  /** A `Date`, or ISO text. */
  readonly modified?: Date | string
}

/** The names of the folders from the top down. The top itself is `[]`. */
export type FolderPath = readonly string[]

/** The common props go on the frame. */
export interface FileExplorerProps<
  Entry extends FileEntry = FileEntry,
> extends CommonProps<HTMLDivElement> {
  /** Names the explorer, and its top folder. */
  label: Reactive<string>
  /** Lists a folder. If it rejects, the user can try again. */
  source: (path: FolderPath, request: { signal: AbortSignal }) => PromiseLike<readonly Entry[]>
  /** The folder that shows. A store is bound both ways. */
  path?: Reactive<FolderPath>
  /** Called when the user goes to another folder. */
  onPathChange?: (path: FolderPath) => unknown
  /** Called when the user opens a file, with the path of its folder. */
  onOpen?: (file: NoInfer<Entry>, path: FolderPath) => unknown
  /** Lets users select entries of the folder that shows, by name. Leaving the folder empties it. */
  selection?: TableSelectionOptions<string>
  /** When this value changes, such as after an upload, the folders are listed anew. */
  loadKey?: Reactive<unknown>
  /** Gives the text for a failure of `source`, in place of the usual one. */
  errorText?: (error: unknown) => string | undefined
  /** Gives an entry's icon, in place of that of a file or a folder. */
  entryIcon?: (entry: NoInfer<Entry>) => IconNode | undefined
  /** Columns after name, size and date. */
  columns?: Reactive<readonly Column<NoInfer<Entry>>[]>
  /** Shown at the end of the header, such as a button that uploads. */
  actions?: Child
  /**
   * The size of the rows and the text.
   * @default 'normal'
   */
  size?: SizeOf<typeof fileExplorerRecipe>
  /**
   * The colour scheme of folders, and of what is selected.
   * @default 'primary'
   */
  color?: Look['color']
}
