import { uniqueId } from '../../../core/store/store-of.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { someContent } from '../../../dom/kinds.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import type { DialogContent } from '../dialog-frame.js'
import { openModal, type OpenModalProps } from '../modal/modal.js'

/** The props of `openAlert`: those of a modal, whose footer is made for it. */
export interface OpenAlertProps extends Omit<OpenModalProps<boolean>, 'footer' | 'description'> {
  /** The text of the button that accepts. Name the action. Default: "OK", in the user's language. */
  confirmLabel?: Child
  /**
   * The colour scheme of that button.
   * @default 'primary'
   */
  color?: Look['color']
}

/** The props of `openConfirm`: those of `openAlert`, and the button that declines. */
export interface OpenConfirmProps extends OpenAlertProps {
  /** The text of the button that declines. Default: "Cancel", in the user's language. */
  cancelLabel?: Child
}

function openPrompt(
  { confirmLabel, color, ...props }: OpenAlertProps,
  message: Child,
  otherActions?: DialogContent<boolean>,
): Promise<boolean | undefined> {
  const id = uniqueId('message')
  const footer: DialogContent<boolean> = (close) => [
    otherActions?.(close),
    button(
      { color, autofocus: !otherActions, onClick: () => close(true) },
      confirmLabel ?? kitText('ok', en.ok),
    ),
  ]
  return openModal<boolean>(
    {
      role: 'alertdialog',
      'aria-describedby': id,
      size: 'small',
      closeButton: false,
      closeOnOutside: false,
      ...props,
      footer,
    },
    () => h.div({ id, css: { color: 'fontMuted' } }, message),
  )
}

/** Tells the user something that they have to acknowledge. Resolves once they have. */
export async function openAlert(props: OpenAlertProps, ...message: Child[]): Promise<void> {
  checkProps('openAlert', props, { title: someContent })
  await openPrompt(props, message)
}

/** Asks a question, and resolves to whether the user accepted. The focus starts on declining. */
export async function openConfirm(given: OpenConfirmProps, ...message: Child[]): Promise<boolean> {
  checkProps('openConfirm', given, { title: someContent })
  const { cancelLabel, ...props } = given
  const decline: DialogContent<boolean> = (close) =>
    button(
      { variant: 'outline', color: 'neutral', autofocus: true, onClick: () => close(false) },
      cancelLabel ?? kitText('cancel', en.cancel),
    )
  return (await openPrompt(props, message, decline)) === true
}
