import type { ReferenceElement } from '@floating-ui/dom'
import type { Reactive } from '../../core/reactive/readable.js'
import type { OpenProps } from '../../headless/layers/open-state.js'
import type { PositionOptions } from '../../headless/layers/position.js'

interface AnchoredOptions extends OpenProps, PositionOptions {
  trigger?: HTMLElement
  anchor?: Reactive<ReferenceElement | undefined>
}

/** The props that are left for the panel when those of its trigger, state and place are taken. */
export function panelProps<Props extends AnchoredOptions>(
  props: Props,
): Omit<Props, keyof AnchoredOptions> {
  const {
    trigger,
    anchor,
    open,
    onOpenChange,
    placement,
    offset,
    flip,
    shift,
    fit,
    middleware,
    ...rest
  } = props
  return rest
}
