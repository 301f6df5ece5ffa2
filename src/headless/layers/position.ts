import {
  arrow,
  autoUpdate,
  computePosition,
  type ComputePositionReturn,
  flip,
  hide,
  type Middleware,
  offset,
  type OffsetOptions,
  type Placement,
  type ReferenceElement,
  shift,
  size,
} from '@floating-ui/dom'
import { handleError } from '../../core/errors.js'
import { type Reactive, read, watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'

/** Where a floating element goes. */
export interface PositionOptions {
  /**
   * The side of the anchor, and the alignment along it, which follows the writing direction.
   * Default: `top` for a tooltip, `bottom-start` for a menu, beside its row for a submenu, and else
   * `bottom`.
   */
  placement?: Reactive<Placement | undefined>
  /**
   * The distance from the anchor, in pixels.
   * @default 6
   */
  offset?: OffsetOptions
  /**
   * Whether it goes to another side when there is no room.
   * @default true
   */
  flip?: boolean
  /**
   * Whether it slides along the anchor to stay on screen.
   * @default true
   */
  shift?: boolean
  /**
   * Whether it is kept to the room that there is, and scrolls.
   * @default true
   */
  fit?: boolean
  /** Further middleware of Floating UI, which runs after `shift`. */
  middleware?: readonly Middleware[]
}

/** The least distance from the edges of the screen, and of an arrow from the corners. */
const PADDING = 8

function middlewareOf(
  options: PositionOptions,
  placement: Placement,
  tip: Element | null,
): Middleware[] {
  const padding = PADDING
  const isBeside = /^(left|right)/.test(placement)
  const tellRoom = size({
    padding,
    apply({ availableWidth, availableHeight, rects, elements: { floating } }) {
      floating.style.setProperty('--tinct-anchor-width', `${rects.reference.width}px`)
      if (options.fit === false) return
      floating.style.setProperty('--tinct-room-width', `${Math.max(availableWidth, 0)}px`)
      floating.style.setProperty('--tinct-room-height', `${Math.max(availableHeight, 0)}px`)
    },
  })
  return [
    offset(options.offset ?? 6),
    // On a phone neither side may have room, and then it goes below or above.
    options.flip !== false &&
      flip({
        padding,
        crossAxis: 'alignment',
        fallbackAxisSideDirection: isBeside ? 'end' : 'none',
      }),
    options.shift !== false && shift({ padding }),
    ...(options.middleware ?? []),
    tellRoom,
    tip && arrow({ element: tip, padding }),
    hide(),
  ].filter((step): step is Middleware => Boolean(step))
}

function place(element: HTMLElement, tip: HTMLElement | null, found: ComputePositionReturn): void {
  const { x, y, placement, middlewareData } = found
  const toPixel = (length: number): string =>
    `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`
  Object.assign(element.style, { left: toPixel(x), top: toPixel(y) })
  element.dataset.placement = placement
  element.dataset.side = placement.split('-')[0]
  element.toggleAttribute('data-anchor-hidden', middlewareData.hide?.referenceHidden === true)
  if (!tip) return
  const { x: left, y: top } = middlewareData.arrow ?? {}
  tip.style.left = left === undefined ? '' : toPixel(left)
  tip.style.top = top === undefined ? '' : toPixel(top)
}

/**
 * Keeps an element by its anchor until the scope ends. It gets `data-placement`, `data-side` and
 * `data-anchor-hidden`, and the custom properties `--tinct-anchor-width`, `--tinct-room-width` and
 * `--tinct-room-height`. A child with `data-part="arrow"` is moved along the edge to the anchor.
 */
export function followAnchor(
  element: HTMLElement,
  anchor: ReferenceElement,
  options: PositionOptions,
): void {
  const tip = element.querySelector<HTMLElement>(':scope > [data-part="arrow"]')
  Object.assign(element.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' })

  watch(
    () => read(options.placement) ?? 'bottom',
    (placement) => {
      const config = {
        placement,
        strategy: 'fixed',
        middleware: middlewareOf(options, placement, tip),
      } as const
      const update = (): void => {
        computePosition(anchor, element, config).then(
          (found) => place(element, tip, found),
          handleError,
        )
      }
      onCleanup(autoUpdate(anchor, element, update))
      // `autoUpdate` misses the last pixel of the way of an overlay that slides in with the anchor.
      const around = anchor instanceof Element && anchor.closest('[popover], dialog')
      for (const motion of around ? around.getAnimations() : []) listen(motion, 'finish', update)
    },
  )
}
