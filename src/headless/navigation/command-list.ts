import { aFunction, aList, reactive } from '../../core/kinds.js'
import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import {
  derived,
  type Reactive,
  read,
  type Readable,
  readableOf,
  watch,
} from '../../core/reactive/readable.js'
import { uniqueId } from '../../core/store/store-of.js'
import { checkProps } from '../../dom/check-props.js'
import type { Child } from '../../dom/children.js'
import { listen } from '../../dom/events.js'
import { ItemList } from '../choice/items.js'
import { isComposing, isShortcut } from '../keys.js'
import { firstUsable, indexAfterKey } from '../list/navigation.js'
import { pickerAnnouncements } from '../picker/announcements.js'
import { Cursor, type Stop } from '../picker/cursor.js'
import { renderSections, sectionsOf } from '../picker/groups.js'
import { groupOf, type PickerGroup } from '../picker/option-views.js'
import type { ItemLoader, SearchOptions, SearchResults } from '../picker/search-options.js'
import { search } from '../picker/search.js'
import { type CommandTexts, matchCommands } from './command-match.js'

/** What the behaviour needs to know of a command. */
export interface CommandEntry extends CommandTexts {
  /**
   * It shows, but cannot be chosen.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** Where the commands of a list come from, and who hears of a choice. */
export interface CommandListOptions<T extends CommandEntry> {
  /** A list or a readable, which is searched here, or `async (query, { signal }) => matches`. */
  items: Reactive<readonly T[]> | ItemLoader<T>
  /**
   * How many commands show at most. A hint says when there are more.
   * @default 50
   */
  maximumDisplayedItems?: Reactive<number | undefined>
  /** Called with the command that the user has chosen. */
  onChoose: (command: T) => unknown
}

/** The wiring of a search field above a list of commands. */
export interface CommandList<T> {
  /** Makes an input the search field. The focus stays in it. */
  readonly input: (element: HTMLInputElement) => void
  /** Makes an element the list. */
  readonly list: (element: HTMLElement) => void
  /** Shows an element for each command that is found. The active one has `data-active`. */
  readonly options: (
    view: (command: T) => HTMLElement,
    groupView?: (group: PickerGroup) => Child,
  ) => Child
  /** The latest search: its query, its commands, whether they were cut, and its status. */
  readonly results: Readable<SearchResults<T>>
  /** Runs a search that has failed again. */
  readonly retry: () => void
  /** The unseen live region that says how many were found. Put it beside the list. */
  readonly region: HTMLElement
}

/** A searchable list of commands with no looks. In a `dialog` it is a command palette. */
export function commandList<T extends CommandEntry>(
  options: CommandListOptions<T>,
): CommandList<T> {
  checkProps('commandList', options, { items: reactive(aList), onChoose: aFunction })
  const typed = new Signal('')
  const query = readableOf(() => typed.get())
  const searchOptions: SearchOptions<T> = {
    items: options.items,
    filterBy: (commands, text) => matchCommands<T>(commands, text),
    maximumDisplayedItems: () => read(options.maximumDisplayedItems) ?? 50,
  }
  const all = new ItemList('commandPalette', { items: options.items as Reactive<readonly T[]> })
  const { results, retry } = search(searchOptions, all, query, () => false)
  const found = derived(() => results.current.items)
  const sections = derived(() => sectionsOf(found.current, (command) => command.group))
  const listId = uniqueId('commands')

  const stopOf = (command: T): Stop => ({
    key: command,
    isDisabled: () => Boolean(read(command.disabled)),
    text: () => command.label,
    choose: () => void options.onChoose(command),
  })
  const stops = derived(() => sections.current.flatMap(({ items }) => items.map(stopOf)))
  const cursor = new Cursor(stops)

  function enter(): void {
    const { status } = results.current
    if (status === 'failed') retry()
    // While the next results load, the active command answers a query that is no longer there.
    // It is clicked, so that the browser or a router follows one that is a link.
    else if (status === 'ready') cursor.element.value?.click()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || isShortcut(event) || event.defaultPrevented) return
    if (event.key === 'Enter') {
      event.preventDefault()
      return enter()
    }
    if (event.key === 'Home' || event.key === 'End') return // They move the caret.
    const index = indexAfterKey(event.key, { ...cursor.list(), loop: true })
    if (index === undefined) return
    event.preventDefault()
    cursor.moveTo(index)
  }

  function input(element: HTMLInputElement): void {
    Object.assign(element, { role: 'combobox', ariaAutoComplete: 'list', autocomplete: 'off' })
    element.setAttribute('aria-controls', listId)
    effect(() => {
      const active = cursor.element.get()
      element.ariaExpanded = String(found.current.length > 0)
      if (active) element.setAttribute('aria-activedescendant', active.id)
      else element.removeAttribute('aria-activedescendant')
    })
    listen(element, 'input', () => typed.set(element.value))
    listen(element, 'keydown', onKeyDown)
  }

  function list(element: HTMLElement): void {
    Object.assign(element, { role: 'listbox', id: listId, tabIndex: -1 })
    cursor.attachList(element)
    listen(element, 'mousedown', (event) => event.preventDefault())
    const toFirst = (): void =>
      cursor.moveToKey(stops.current[firstUsable(cursor.list(), 0, 1)]?.key)
    watch(stops, ({ length }) => {
      element.hidden = length === 0
      element.scrollTop = 0
      toFirst()
    })
    // Enter always has something to run, also once the pointer has left.
    listen(element, 'pointerleave', () => cursor.stop() ?? toFirst())
  }

  function option(command: T, element: HTMLElement): HTMLElement {
    cursor.attach(element, command)
    element.tabIndex = -1
    effect(() => {
      element.ariaSelected = String(cursor.isAt(command))
      element.ariaDisabled = read(command.disabled) ? 'true' : null
    })
    return element
  }

  return {
    input,
    list,
    results,
    retry,
    region: pickerAnnouncements(
      results,
      readableOf(() => true),
    ).region,
    options: (view, groupView) =>
      renderSections(
        sections,
        (command) => command,
        ({ current: command }) => option(command, view(command)),
        (heading, content) => (groupView ? groupView(groupOf(heading, content)) : content),
      ),
  }
}
