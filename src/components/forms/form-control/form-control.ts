import { aList, aStore, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import type { Message } from '../../../core/validation/message.js'
import { checkChildren, checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { field, type FieldOptions, messageKey } from '../../../headless/field/field.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { splitProps } from '../../shared/pick-props.js'
import { rootProps } from '../../shared/root-props.js'
import { severityIcons, severitySchemes } from '../../shared/severity.js'
import { formControlRecipe } from './form-control.recipe.js'

/** The label, hint and states that are given to a control. */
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
  /**
   * Puts the label above the control, or from the `md` breakpoint on beside it. Labels beside are
   * `--tinct-label-width` wide, by default 10rem, so they line up.
   * @default 'vertical'
   */
  orientation?: Reactive<'vertical' | 'horizontal' | undefined>
  /** Shows a message in place of the usual icon and text. */
  renderMessage?: (message: Message) => Child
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
 * native one or a third party's. A group gets a fieldset and a legend.
 */
export function formControl<T>(props: FormControlProps<T>, ...children: Child[]): HTMLElement {
  checkProps(
    'formControl',
    props,
    {},
    { store: aStore, messages: reactive(aList), orientation: anOrientation },
  )
  checkChildren('formControl', children)
  const { label, helperText, size, orientation, renderMessage = messageView, ...others } = props
  const { id, store, group, severities, disabled, readOnly, required, messages, ...rest } = others
  const part = formControlRecipe({ size, variant: orientation })
  const [groupProps, ownProps] = splitProps(
    rest,
    (name) => Boolean(group) && name.startsWith('aria-'),
  )
  const slot = h.div({ ...groupProps, ...part('control') }, children)
  const states = { disabled, readOnly, required, messages }
  const wiring = field(slot, { id, store, group, severities, ...states })
  const isFieldset = group || (label !== undefined && untracked(() => wiring.isGroup.current))
  const requiredGroup = kitText('requiredGroup', en.requiredGroup)

  const requiredMark = (): Child =>
    h.span(
      part('requiredMark'),
      h.span({ 'aria-hidden': true }, '*'),
      renderIf(
        () => !wiring.tellsRequired.current,
        () => h.span(part('requiredText'), ' ', requiredGroup),
      ),
    )

  const content = [
    label !== undefined &&
      h[isFieldset ? 'legend' : 'label'](
        { ...part('label'), 'data-disabled': wiring.disabled, ref: wiring.label },
        label,
        renderIf(wiring.required, requiredMark),
      ),
    slot,
    helperText !== undefined &&
      h.div({ ...part('helperText'), ref: wiring.description }, helperText),
    h.div(
      { ...part('messages'), ref: wiring.messageList },
      renderEach(wiring.messages, { key: messageKey }, (message) => renderMessage(message.current)),
    ),
  ]
  const root = {
    ...rootProps(part('root'), ownProps),
    id: () => (wiring.controlHasId.current ? read(id) : undefined),
  }
  if (!isFieldset) return h.div(root, content)
  // The group inside takes the legend as its name, which is not to be read out twice.
  return h.fieldset({ role: 'none', disabled: group && disabled, ...root }, content)
}
