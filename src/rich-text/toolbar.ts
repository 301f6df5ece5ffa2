import { icon } from '../components/content/icon/icon.js'
import { popover } from '../components/overlays/popover/popover.js'
import { tooltip } from '../components/overlays/tooltip/tooltip.js'
import type { Store } from '../core/store/types.js'
import { h } from '../dom/h.js'
import type { Control } from '../headless/field/control.js'
import { ariaShortcut, shortcutKeys } from '../headless/menu/shortcut.js'
import { toolbarKeys } from '../headless/toolbar.js'
import * as en from '../i18n/english/index.js'
import { kitText } from '../i18n/kit-texts.js'
import type { Editor } from './editor.js'
import { linkForm } from './link-form.js'
import type { richTextFieldRecipe } from './rich-text-field.recipe.js'
import type { Tool } from './tools.js'

interface Surroundings {
  readonly part: ReturnType<typeof richTextFieldRecipe>
  readonly control: Control
  readonly editor: Editor
  readonly isEditingLink: Store<boolean>
}

function toolButton(
  tool: Tool,
  { part, control, editor, isEditingLink }: Surroundings,
): HTMLElement {
  const { label, shortcut, command, isActive, isLink } = tool
  const isOn = (): boolean => isActive?.(editor.state.get()) ?? false

  function onClick({ detail }: MouseEvent): void {
    editor.run(command)
    // A key leaves the focus on the toolbar, for the next tool.
    if (detail > 0 && !isLink) editor.focus()
  }

  const trigger = h.button(
    {
      ...part('tool'),
      type: 'button',
      disabled: control.disabled,
      'aria-label': label,
      'aria-keyshortcuts': shortcut && ariaShortcut(shortcut),
      'aria-pressed': isActive && !isLink ? isOn : undefined,
      'aria-haspopup': isLink && 'dialog',
      'aria-expanded': isLink && isEditingLink,
      'aria-disabled': () => !command(editor.state.get()) || undefined,
      'data-active': isOn,
      // The text keeps the focus, and with it the selection and a phone's keyboard.
      onMouseDown: (event) => event.preventDefault(),
      onClick,
    },
    icon({ ...part('toolIcon'), 'data-mirrored': tool.isMirrored }, tool.icon),
  )
  if (isLink) {
    const open = isEditingLink
    popover({ anchor: trigger, open, 'aria-label': label }, (close) =>
      h.div({ ref: (form) => control.include(form) }, linkForm(part, editor, close)),
    )
  }
  const keys = shortcut && ` (${shortcutKeys(shortcut).join('+')})`
  return tooltip({ trigger, disabled: isEditingLink }, label, keys)
}

/** The buttons that format the selection. */
export function editorToolbar(groups: readonly Tool[][], surroundings: Surroundings): HTMLElement {
  const { part, control } = surroundings
  return h.div(
    {
      ...part('toolbar'),
      role: 'toolbar',
      'aria-label': kitText('formattingLabel', en.formattingLabel),
      'aria-controls': control.id,
      ref: toolbarKeys,
    },
    groups.map((tools) =>
      h.div(
        part('toolGroup'),
        tools.map((tool) => toolButton(tool, surroundings)),
      ),
    ),
  )
}
