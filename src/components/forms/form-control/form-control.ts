import { derived, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { highestSeverity, type Message } from '../../../core/validation/message.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { field, type FieldOptions } from '../../../headless/field/field.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { severityIcons, severitySchemes } from '../../shared/severity.js'
import { formControlRecipe } from './form-control.recipe.js'

export interface FormControlProps<T = unknown> extends Omit<HtmlProps, 'id'>, FieldOptions<T> {
  /**
   * Names the control. A click on it focuses the control. Leave it out for a control that has its
   * own label, such as a checkbox.
   */
  label?: Child
  /** A hint below the control, which screen readers read out as its description. */
  helperText?: Child
  /**
   * The size of the label and the texts.
   * @default 'normal'
   */
  size?: SizeOf<typeof formControlRecipe>
}

function messageKey({ severity, text }: Message): string {
  return `${severity} ${text}`
}

function withoutRepeats(messages: readonly Message[]): Message[] {
  return [...new Map(messages.map((message) => [messageKey(message), message])).values()]
}

function gravest(messages: readonly Message[]): Message[] {
  const severity = highestSeverity(messages)
  return messages.filter((message) => message.severity === severity)
}

function messageView({ severity, text }: Message): Child {
  const part = formControlRecipe({ color: severitySchemes[severity] })
  return h.div(
    { ...part('message'), 'data-severity': severity },
    icon(part('messageIcon'), severityIcons[severity]),
    h.span({ css: { minWidth: 0 } }, text),
  )
}

/**
 * Gives a control a label, a hint and its store's messages. The control can be one of the kit's, a
 * native one or a third party's.
 */
export function formControl<T>(props: FormControlProps<T>, ...children: Child[]): HTMLElement {
  const { label, helperText, size, ...others } = props
  const { id, store, disabled, readOnly, required, messages, ...rest } = others
  const part = formControlRecipe({ size })
  const slot = h.div(part('control'), children)
  const wiring = field(slot, { id, store, disabled, readOnly, required, messages })
  const shown = derived(() => gravest(withoutRepeats(wiring.messages.current)))
  const isGroup = label !== undefined && untracked(() => wiring.isGroup.current)

  return h[isGroup ? 'fieldset' : 'div'](
    {
      // The group inside takes the legend as its name, which is not to be read out twice.
      role: isGroup ? 'none' : undefined,
      ...rootProps(part('root'), rest),
      id: () => (wiring.controlHasId.current ? read(id) : undefined),
    },
    label !== undefined &&
      h[isGroup ? 'legend' : 'label'](
        { ...part('label'), 'data-disabled': wiring.disabled, ref: wiring.label },
        label,
        renderIf(wiring.required, () =>
          h.span({ ...part('requiredMark'), 'aria-hidden': true }, '*'),
        ),
      ),
    slot,
    helperText !== undefined &&
      h.div({ ...part('helperText'), ref: wiring.description }, helperText),
    // It is there while empty, because a live region has to exist before its text does.
    h.div(
      {
        ...part('messages'),
        'aria-live': 'polite',
        ref: (list) => wiring.description(list, () => shown.current.length > 0),
      },
      renderEach(shown, { key: messageKey }, (message) => messageView(message.current)),
    ),
  )
}
