import { Folder, FolderOpen } from 'lucide'
import { inject } from '../../../core/reactive/context.js'
import { read, watch } from '../../../core/reactive/readable.js'
import type { Store } from '../../../core/store/types.js'
import { collatorOf } from '../../../headless/table/sort/compare.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { localeKey } from '../../../i18n/locale.js'
import type { PartProps } from '../../../styling/recipe.js'
import { tree } from '../tree/tree.js'
import { type Folders, keyOf, pathOf } from './folders.js'
import type { FileEntry, FileExplorerProps, FolderPath } from './props.js'

/** The tree of an explorer's folders. It opens down to the one that shows. */
export function folderTree<Entry extends FileEntry>(
  part: PartProps,
  props: FileExplorerProps<Entry>,
  folders: Folders<Entry>,
  expanded: Store<readonly string[]>,
): HTMLElement {
  const locale = inject(localeKey)

  function subfolders(path: FolderPath): FolderPath[] | undefined {
    return folders
      .entriesOf(keyOf(path))
      ?.flatMap(({ name, kind }) => (kind === 'folder' ? name : []))
      .sort(collatorOf(locale.current).compare)
      .map((name) => [...path, name])
  }

  watch(folders.key, () => {
    const { path } = folders
    const above = path.map((_, length) => keyOf(path.slice(0, length)))
    expanded.update((keys) => [...new Set([...keys, ...above])])
  })

  return tree<FolderPath, string>({
    ...part,
    label: kitText('foldersLabel', en.foldersLabel),
    size: props.size,
    color: props.color,
    items: [[]],
    itemKey: keyOf,
    itemFormat: (path) => path.at(-1) ?? read(props.label),
    itemIcon: (_path, isOpen) => (isOpen ? FolderOpen : Folder),
    itemChildren: subfolders,
    hasChildren: () => true,
    async loadChildren(path) {
      if (!(await folders.load(keyOf(path)))) throw new Error('The folder was not listed.')
      return subfolders(path) ?? []
    },
    loadKey: () => folders.loader.round.get(),
    expanded,
    selection: {
      mode: 'single',
      value: folders.key,
      onChange: (key) => key !== null && folders.go(pathOf(key)),
    },
  })
}
