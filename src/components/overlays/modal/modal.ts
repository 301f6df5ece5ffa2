import { check } from '../../../core/check.js'
import { oneOf, reactive } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { aView, someContent } from '../../../dom/kinds.js'
import { dialog, type DialogView, openDialog } from '../../../headless/layers/dialog.js'
import type { OpenProps } from '../../../headless/layers/open-state.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { type DialogContent, dialogFrame, type DialogFrameProps } from '../dialog-frame.js'
import { modalRecipe } from './modal.recipe.js'

/** The props of `openModal`. `Result` is what the modal is closed with. */
export interface OpenModalProps<Result = void> extends DialogFrameProps<Result> {
  /**
   * How wide it grows. `full` fills the screen.
   * @default 'normal'
   */
  size?: SizeOf<typeof modalRecipe>
  /**
   * Where it lies on the screen. `stretch` takes the whole height.
   * @default 'center'
   */
  placement?: Reactive<'top' | 'center' | 'bottom' | 'stretch'>
}

/** The props of `modal`: those of `openModal`, and whether it is open. */
export interface ModalProps extends OpenModalProps, OpenProps {}

function checkModal(caller: string, props: object, content: unknown): void {
  const placement = reactive(oneOf('top', 'center', 'bottom', 'stretch'))
  checkProps(caller, props, { title: someContent }, { footer: aView, placement })
  check(caller, 'content', content, aView)
}

function modalView<Result>(
  props: OpenModalProps<Result>,
  content: DialogContent<Result>,
): DialogView<Result> {
  const { size, placement = 'center', ...rest } = props
  return (close) =>
    dialogFrame(modalRecipe({ size }), { 'data-placement': placement, ...rest }, content, close)
}

/** A dialog over an inert page, shown while `open` is true. It ends with the view around it. */
export function modal(props: ModalProps, content: DialogContent): Comment {
  checkModal('modal', props, content)
  return dialog(props, modalView(props, content))
}

/** Opens a modal from anywhere. Resolves to what `close` gets, or `undefined` if it is dismissed. */
export function openModal<Result = void>(
  props: OpenModalProps<Result>,
  content: DialogContent<Result>,
): Promise<Result | undefined> {
  checkModal('openModal', props, content)
  return openDialog(props, modalView(props, content))
}
