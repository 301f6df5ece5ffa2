import { ArrowUp, RefreshCw } from 'lucide'
import { aFunction, aList, aText, reactive } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { read, watchChanges } from '../../../core/reactive/readable.js'
import { onCleanup } from '../../../core/reactive/scope.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { storeOf } from '../../../core/store/store-of.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { onMount } from '../../../dom/mount.js'
import { renderIf } from '../../../dom/regions/render.js'
import { announcer } from '../../../headless/announcer.js'
import { onResize } from '../../../headless/observers.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button } from '../../actions/button/button.js'
import { framePropsOf, namingPropsOf } from '../../shared/pick-props.js'
import { rootProps } from '../../shared/root-props.js'
import { breadcrumb, type BreadcrumbItem } from '../breadcrumb/breadcrumb.js'
import { entryTable } from './entry-table.js'
import { fileExplorerRecipe } from './file-explorer.recipe.js'
import { folderTree } from './folder-tree.js'
import { Folders } from './folders.js'
import type { FileEntry, FileExplorerProps } from './props.js'

/** Below this width in pixels there is room only for the table. */
const NARROW = 640

function followWidth(element: HTMLElement, isNarrow: Signal<boolean | undefined>): void {
  let frame = 0
  const measure = (): void => isNarrow.set(element.offsetWidth < NARROW)
  // Changing the layout in its callback would leave the observer with news it reports as an error.
  onResize(element, () => (frame = requestAnimationFrame(measure)))
  onMount(measure)
  onCleanup(() => cancelAnimationFrame(frame))
}

function create<Entry extends FileEntry>(props: FileExplorerProps<Entry>): HTMLDivElement {
  const part = fileExplorerRecipe(props)
  const folders = new Folders(props)
  const expanded = storeOf<readonly string[]>(['[]'])
  const isNarrow = new Signal<boolean | undefined>(undefined)
  const hasTree = (): boolean => isNarrow.get() === false
  const { region, say } = announcer()
  const names = (): string[] => [read(props.label), ...folders.path]

  const crumbs = (): BreadcrumbItem[] =>
    names().map((name, depth) => ({
      label: name,
      onClick: () => folders.go(folders.path.slice(0, depth)),
    }))
  const quiet = { variant: 'ghost', color: 'neutral', size: 'small' } as const
  const header: Child = [
    button({
      ...quiet,
      icon: ArrowUp,
      'aria-label': kitText('parentFolder', en.parentFolder),
      // `disabled` would drop the focus on arrival at the top.
      'aria-disabled': () => folders.path.length === 0 || undefined,
      onClick: () => folders.go(folders.path.slice(0, -1)),
    }),
    breadcrumb({
      ...part('path'),
      'aria-label': props.label,
      items: crumbs,
      maxItems: () => (isNarrow.get() ? 2 : 5),
    }),
    props.actions,
    button({
      ...quiet,
      icon: RefreshCw,
      'aria-label': kitText('refreshFolders', en.refreshFolders),
      onClick: () => folders.loader.clear(),
    }),
  ]

  const root = h.div(
    {
      role: 'group',
      'aria-label': props.label,
      ...namingPropsOf(props),
      ...rootProps(part('root'), framePropsOf(props)),
    },
    h.div(part('header'), header),
    h.div(
      part('panes'),
      renderIf(hasTree, () => folderTree(part('folders'), props, folders, expanded)),
      entryTable(part, props, folders, () => isNarrow.get() === true),
    ),
    region,
  )
  // The tree opens the folders above the one that shows, and so waits for them too.
  const isAbove = (key: string): boolean => folders.key.current.startsWith(key.slice(0, -1))
  folders.follow((key) => hasTree() && (isAbove(key) || expanded.current.includes(key)))
  followWidth(root, isNarrow)
  watchChanges(folders.key, () => say(names().at(-1) ?? ''))
  return root
}

/** Browses the folders of an async source, with a tree, a breadcrumb and a table. */
export function fileExplorer<Entry extends FileEntry>(
  props: FileExplorerProps<Entry>,
): HTMLDivElement {
  checkProps(
    'fileExplorer',
    props,
    { label: reactive(aText), source: aFunction },
    { columns: reactive(aList), errorText: aFunction, entryIcon: aFunction },
  )
  // Made inside a reactive child, the explorer must not become a reason to make it anew.
  return untracked(() => create(props))
}
