import { File, Folder, FolderOpen } from 'lucide'
import { inject } from '../../../core/reactive/context.js'
import { derived, read, type Readable, watchChanges } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { controlValue } from '../../../headless/field/value.js'
import { sizeText } from '../../../headless/files/size-text.js'
import type { TableSelectionOptions } from '../../../headless/table/selection.js'
import { collatorOf } from '../../../headless/table/sort/compare.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { localeKey } from '../../../i18n/locale.js'
import { icon } from '../../content/icon/icon.js'
import { type Column, columnOf } from '../../table/data-table/column.js'
import { dataTable } from '../../table/data-table/data-table.js'
import type { fileExplorerRecipe } from './file-explorer.recipe.js'
import type { Folders } from './folders.js'
import type { FileEntry, FileExplorerProps } from './props.js'

type Part = ReturnType<typeof fileExplorerRecipe>

const NO_ENTRIES = [] as const

/** Another folder may have the same names, so a selection must not outlast its own. */
function selectionIn(
  key: Readable<string>,
  given: TableSelectionOptions<string> | undefined,
): TableSelectionOptions<string> | undefined {
  if (!given || given.mode === 'none') return undefined
  const none = given.mode === 'multi' ? [] : null
  const names = controlValue<readonly string[] | string | null>(given as object, none)
  watchChanges(key, () => names.current?.length && names.change(none))
  const onChange = (next: typeof names.current): void => names.change(next)
  return { mode: given.mode, value: () => names.current, onChange } as TableSelectionOptions<string>
}

/** The table of the folder that shows. A narrow one has no room for dates. */
export function entryTable<Entry extends FileEntry>(
  part: Part,
  props: FileExplorerProps<Entry>,
  folders: Folders<Entry>,
  isNarrow: () => boolean,
): HTMLElement {
  const locale = inject(localeKey)
  const sizeOf = ({ size }: Entry): string =>
    typeof size === 'number' ? sizeText(size, locale.current) : ''
  const folderKind = kitText('folderKind', en.folderKind)
  const usualError = kitText('childrenFailed', en.childrenFailed)
  const entries = derived(() => folders.entriesOf(folders.key.current))
  const hasFailed = (): boolean => folders.loader.hasFailed(folders.key.current)

  function open(entry: Entry): unknown {
    if (entry.kind === 'file') return props.onOpen?.(entry, folders.path)
    return folders.go([...folders.path, entry.name])
  }

  function nameCell(entry: Readable<Entry>): Child {
    const kind = (): Entry['kind'] => entry.current.kind
    return render(kind, (shown) => {
      const isFolder = shown === 'folder'
      const content = [
        icon(
          { ...part('entryIcon'), 'data-kind': shown, label: isFolder ? folderKind : undefined },
          () => props.entryIcon?.(entry.current) ?? (isFolder ? Folder : File),
        ),
        h.bdi(part('entryName'), () => entry.current.name),
      ]
      if (!isFolder && !props.onOpen) return h.span(part('entry'), content)
      // The second click of a double click would hit whatever has taken the entry's place.
      const onClick = ({ detail }: MouseEvent): unknown => detail < 2 && open(entry.current)
      return h.button({ ...part('entry'), type: 'button', onClick }, content)
    })
  }

  const name = columnOf<Entry, Entry>({
    id: 'name',
    title: kitText('nameColumn', en.nameColumn),
    rowHeader: true,
    get: (entry) => entry,
    format: (entry: Entry) => entry.name,
    compare: (a, b) =>
      Number(a.kind === 'file') - Number(b.kind === 'file') ||
      collatorOf(locale.current).compare(a.name, b.name),
    cell: nameCell,
  })
  const size = columnOf<Entry, number | undefined>({
    id: 'size',
    title: kitText('sizeColumn', en.sizeColumn),
    width: 104,
    align: 'end',
    get: (entry) => entry.size,
    cell: (entry) => h.bdi(() => sizeOf(entry.current)),
  })
  const modified = columnOf<Entry, Entry['modified']>({
    id: 'modified',
    title: kitText('modifiedColumn', en.modifiedColumn),
    width: 144,
    get: (entry) => entry.modified,
    format: { dateStyle: 'medium' },
    compare: (a, b) => new Date(a ?? 0).getTime() - new Date(b ?? 0).getTime(),
  })

  return dataTable<Entry, string>({
    ...part('table'),
    label: () => folders.path.at(-1) ?? read(props.label),
    size: props.size,
    color: props.color,
    rows: () => entries.current ?? NO_ENTRIES,
    rowId: (entry) => entry.name,
    columns: (): Column<Entry>[] => [
      ...(isNarrow() ? [name, size] : [name, size, modified]),
      ...(read(props.columns) ?? []),
    ],
    sorting: [{ column: 'name', direction: 'asc' }],
    selection: selectionIn(folders.key, props.selection),
    onRowActivate: open,
    loading: () => !entries.current && !hasFailed(),
    error: () =>
      hasFailed() &&
      (props.errorText?.(folders.loader.failureOf(folders.key.current)) || usualError()),
    onRetry: () => folders.load(folders.key.current),
    empty: () => [icon({ size: 'large' }, FolderOpen), kitText('emptyFolder', en.emptyFolder)],
  })
}
