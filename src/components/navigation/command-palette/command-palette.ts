import { aList, aText, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { activeScope, runInScope } from '../../../core/reactive/scope.js'
import { handleError } from '../../../core/errors.js'
import { checkProps } from '../../../dom/check-props.js'
import { listen } from '../../../dom/events.js'
import { h } from '../../../dom/h.js'
import type { CommonProps } from '../../../dom/props.js'
import { isComposing, isShortcut } from '../../../headless/keys.js'
import { dialog } from '../../../headless/layers/dialog.js'
import { type OpenProps, openState } from '../../../headless/layers/open-state.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import { matchesShortcut } from '../../../headless/menu/shortcut.js'
import { commandList, type CommandListOptions } from '../../../headless/navigation/command-list.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { rootProps } from '../../shared/root-props.js'
import { commandPaletteRecipe } from './command-palette.recipe.js'
import type { Command } from './command.js'
import { paletteContent, type PaletteTexts } from './palette-content.js'

/** The props of `commandPalette`. The common ones go on its dialog. */
export interface CommandPaletteProps
  extends
    CommonProps<HTMLDialogElement>,
    OpenProps,
    PaletteTexts,
    Omit<CommandListOptions<Command>, 'onChoose'> {
  /**
   * The keys that open and close it from anywhere in the page, or `false` for none.
   * @default 'Mod+K'
   */
  shortcut?: Reactive<string | false | undefined>
}

/** Whether a key would write something into a field. */
function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath()
  const isField =
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('input, textarea, select'))
  return isComposing(event) || (isField && !isShortcut(event) && event.key.length === 1)
}

/** A dialog in which the user finds any page or action by typing. Returns a marker of its place. */
export function commandPalette(given: CommandPaletteProps): Comment {
  checkProps('commandPalette', given, { items: reactive(aList) })
  const { items, maximumDisplayedItems, open, onOpenChange, shortcut, ...others } = given
  if (typeof items !== 'function') checkedItems('commandPalette', items, { label: aText })
  const { label, placeholder, emptyText, ...props } = others
  const state = openState({ open, onOpenChange })
  const owner = activeScope
  const usualLabel = kitText('commandsLabel', en.commandsLabel)
  const name = (): string => read(label) ?? usualLabel()

  listen(window, 'keydown', (event) => {
    const keys = read(shortcut) ?? 'Mod+K'
    // An autofill sends this event with no key.
    if (!keys || !event.key || event.defaultPrevented || isTyping(event)) return
    if (!matchesShortcut(event, keys)) return
    event.preventDefault()
    if (!event.repeat) state.change(!state.current)
  })

  function onChoose({ onSelect }: Command): void {
    state.change(false)
    // The dialog's own scope has ended, and would take along what the command starts.
    if (onSelect) Promise.resolve(runInScope(owner, onSelect)).catch(handleError)
  }

  return dialog(
    { open: () => state.current, onOpenChange: (next) => state.change(next) },
    (close) => {
      const part = commandPaletteRecipe()
      const commands = commandList({ items, maximumDisplayedItems, onChoose })
      return h.dialog(
        { 'aria-modal': true, 'aria-label': name, ...rootProps(part('root'), props) },
        paletteContent(part, commands, { label: name, placeholder, emptyText }, close),
      )
    },
  )
}
