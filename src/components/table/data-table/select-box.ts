import type { Reactive } from '../../../core/reactive/readable.js'
import { h } from '../../../dom/h.js'
import type { Look } from '../../../styling/recipe.js'
import { checkboxMark } from '../../forms/checkbox/checkbox-mark.js'
import { checkboxRecipe } from '../../forms/checkbox/checkbox.recipe.js'

interface SelectBox {
  label: Reactive<string>
  color: Look['color']
  checked: () => boolean
  mixed?: () => boolean
  onToggle: (event: MouseEvent) => void
}

/** A checkbox's looks without its part in a form, which a row's selection does not have. */
export function selectBox({ label, color, checked, mixed, onToggle }: SelectBox): HTMLElement {
  const part = checkboxRecipe({ color })
  const input = h.input({
    ...part('input'),
    type: 'checkbox',
    'aria-label': label,
    checked,
    indeterminate: mixed,
    onClick(event) {
      onToggle(event)
      // The browser has flipped it, whatever has become of the selection.
      input.checked = checked()
      input.indeterminate = mixed?.() ?? false
    },
  })
  return h.span(part('root'), h.span(part('indicator'), input, checkboxMark(part)))
}
