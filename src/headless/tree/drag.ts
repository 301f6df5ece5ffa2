import { clamp } from '../../core/clamp.js'
import { Signal } from '../../core/reactive/graph.js'
import { read } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { DRAG_THRESHOLD, followPointer } from '../follow-pointer.js'
import { onLongPress } from '../long-press.js'
import { timer } from '../timer.js'
import { type DropTarget, dropTargetAt } from './drop-target.js'
import { type Plan, planMove } from './moves.js'
import type { TreeNode } from './nodes.js'
import type { TreeKey } from './options.js'
import { rowAt, type TreeParts } from './parts.js'

/** A drag this near to the tree's edge scrolls it, by at most so many pixels a frame. */
const SCROLL_ZONE = 32
const SCROLL_SPEED = 20
/** A closed item opens when a drag has rested on it for this long. */
const OPEN_DELAY = 600

/** What the rows show of a drag. */
export class DragState {
  readonly keys = new Signal<ReadonlySet<TreeKey> | undefined>(undefined)
  readonly key = new Signal<TreeKey | undefined>(undefined)
  readonly side = new Signal<DropTarget<unknown>['side'] | undefined>(undefined)
  /** The level that the items would get. */
  readonly level = new Signal(1)

  aim<T>(target: DropTarget<T> | undefined): void {
    this.key.set(target?.node.key)
    this.side.set(target?.side)
    this.level.set((target?.gap.parent?.level ?? 0) + 1)
  }
}

/** A selected row takes the rest of the selection along. */
function carriedWith<T>({ model, selection }: TreeParts<T>, node: TreeNode<T>): TreeKey[] {
  if (selection.mode !== 'multi' || !selection.stateOf(node)) return [node.key]
  let end = 0
  const outermost = model.lines.current.nodes.filter((other) => {
    if (other.order < end || !selection.stateOf(other) || model.isDisabled(other)) return false
    end = other.end
    return true
  })
  return outermost.map(({ key }) => key)
}

function scrollNearEdge(scroller: HTMLElement, y: number): void {
  const { top, bottom } = scroller.getBoundingClientRect()
  const share = (distance: number): number => clamp(1 - distance / SCROLL_ZONE, 0, 1)
  scroller.scrollTop += SCROLL_SPEED * (share(bottom - y) - share(y - top))
}

/** Lets a mouse drag rows, and a finger once it has rested on one. */
export function listenToDrags<T>(
  scroller: HTMLElement,
  parts: TreeParts<T>,
  state: DragState,
): void {
  const { model } = parts
  const opener = timer()
  let frame = 0
  let restingOn: TreeKey | undefined
  let pressed: TreeNode<T> | undefined
  onCleanup(() => cancelAnimationFrame(frame))

  function aim(point: PointerEvent): Plan<T> | undefined {
    // The items may have changed since the press.
    const nodes = [...(state.keys.value ?? [])].flatMap((key) => model.find(key) ?? [])
    const target = dropTargetAt(parts, scroller, point)
    const plan = target && planMove(model, nodes, target.gap)
    state.aim(plan && target)

    const key = target?.side === 'inside' ? target.node.key : undefined
    if (key !== restingOn) {
      restingOn = key
      opener.start(OPEN_DELAY, () => {
        const node = model.find(key)
        if (node && !nodes.includes(node)) model.open([node])
      })
    }
    return plan
  }

  function drag(press: PointerEvent, node: TreeNode<T>): void {
    let pointer = press
    // Rows also move under a pointer that rests: by scrolling, opening and loading.
    function eachFrame(): void {
      scrollNearEdge(scroller, pointer.clientY)
      aim(pointer)
      frame = requestAnimationFrame(eachFrame)
    }
    function lift(): void {
      model.moveCursor(model.lineOf(node.key))
      state.keys.set(new Set(carriedWith(parts, node)))
      // The click at the end then goes to the tree, and not to a row.
      scroller.setPointerCapture(press.pointerId)
      eachFrame()
    }

    if (press.pointerType === 'touch') lift()
    followPointer(press, {
      move(event) {
        pointer = event
        const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY)
        if (!state.keys.value && distance >= DRAG_THRESHOLD) lift()
      },
      end(isCancelled) {
        const plan = state.keys.value && !isCancelled ? aim(pointer) : undefined
        cancelAnimationFrame(frame)
        opener.stop()
        restingOn = undefined
        state.keys.set(undefined)
        state.aim(undefined)
        return plan && parts.move(plan)
      },
    })
  }

  listen(scroller, 'pointerdown', (press) => {
    const node = rowAt(parts, press)?.node
    const isMovable = node && read(model.options.reorderable) && !model.isDisabled(node)
    pressed = isMovable && press.button === 0 && press.isPrimary ? node : undefined
    if (pressed && press.pointerType !== 'touch') drag(press, pressed)
  })
  onLongPress(scroller, (press) => pressed && drag(press, pressed))
  const holdStill = (event: Event): unknown =>
    state.keys.value && event.cancelable && event.preventDefault()
  listen(scroller, 'touchmove', holdStill, { passive: false })
}
