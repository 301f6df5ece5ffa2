import { check } from '../../../core/check.js'
import { oneOf, reactive } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { aView, someContent } from '../../../dom/kinds.js'
import { dialog, type DialogView, openDialog } from '../../../headless/layers/dialog.js'
import type { OpenProps } from '../../../headless/layers/open-state.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { type DialogContent, dialogFrame, type DialogFrameProps } from '../dialog-frame.js'
import { drawerRecipe } from './drawer.recipe.js'

/** The props of `openDrawer`. `Result` is what the drawer is closed with. */
export interface OpenDrawerProps<Result = void> extends DialogFrameProps<Result> {
  /**
   * How far it reaches from its edge. `full` fills the screen.
   * @default 'normal'
   */
  size?: SizeOf<typeof drawerRecipe>
  /**
   * The edge that it slides in from. `start` and `end` follow the writing direction.
   * @default 'end'
   */
  edge?: Reactive<'start' | 'end' | 'top' | 'bottom'>
}

/** The props of `drawer`: those of `openDrawer`, and whether it is open. */
export interface DrawerProps extends OpenDrawerProps, OpenProps {}

function checkDrawer(caller: string, props: object, content: unknown): void {
  const edge = reactive(oneOf('start', 'end', 'top', 'bottom'))
  checkProps(caller, props, { title: someContent }, { footer: aView, edge })
  check(caller, 'content', content, aView)
}

function drawerView<Result>(
  props: OpenDrawerProps<Result>,
  content: DialogContent<Result>,
): DialogView<Result> {
  const { size, edge = 'end', ...rest } = props
  return (close) =>
    dialogFrame(drawerRecipe({ size }), { 'data-edge': edge, ...rest }, content, close)
}

/** A modal panel at an edge of the screen, shown while `open` is true. */
export function drawer(props: DrawerProps, content: DialogContent): Comment {
  checkDrawer('drawer', props, content)
  return dialog(props, drawerView(props, content))
}

/** Opens a drawer from anywhere. Resolves to what `close` gets, or `undefined` if it is dismissed. */
export function openDrawer<Result = void>(
  props: OpenDrawerProps<Result>,
  content: DialogContent<Result>,
): Promise<Result | undefined> {
  checkDrawer('openDrawer', props, content)
  return openDialog(props, drawerView(props, content))
}
