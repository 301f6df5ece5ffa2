/** The one stack of open overlays. It decides which of them a key, a press or the focus closes. */
import { pageWide } from '../../core/page-wide.js'
import { onCleanup, type Scope, ScopeNode } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { ancestry, holdsFocus } from '../ancestry.js'
import { isComposing } from '../keys.js'
import { returnFocus, type ReturnPoint, returnPointAt } from './focus-return.js'
import { lockScroll } from './scroll-lock.js'
import { wrapTab } from './tab-order.js'
import { raiseRiders, RIDER, topModal } from './top-modal.js'

/** What asks a layer to close: a key, a press or the focus outside it, or the layer that it is in. */
export type DismissReason = 'escape' | 'outside' | 'focus' | 'parent'

/** How a layer stands to the page, and who hears that it should close. */
export interface LayerOptions {
  /** A modal layer is a `dialog` that makes the page inert. Any other is shown as a popover. */
  modal?: boolean
  /** What opened it. The layer that this lies in is its parent, and the focus goes back here. */
  opener: HTMLElement | undefined
  /** Further elements on which a press or the focus is not outside. Default: the opener. */
  inside?: readonly Element[]
  /** Set for a layer that is only in passing, such as a tooltip: closing it uses up no press. */
  passing?: boolean
  /** Asks the owner to close the layer, which it does by ending the scope. It may decline. */
  onDismiss: (reason: DismissReason) => void
}

interface Layer extends LayerOptions {
  readonly element: HTMLElement
  readonly parent: Layer | undefined
  readonly returnPoints: readonly ReturnPoint[]
}

interface Stack {
  readonly layers: Layer[]
  listeners?: Scope
}

const stack = (): Stack => pageWide('layers', () => ({ layers: [] }))
const layers = (): Layer[] => stack().layers

/** The layers that the user can reach, from the top down. The last may be a modal one. */
function reachable(): Layer[] {
  const modal = topModal()
  return layers()
    .filter(({ element }) => !modal || ancestry(element).includes(modal))
    .reverse()
}

function holds(layer: Layer, path: readonly EventTarget[]): boolean {
  return (
    [layer.element, ...(layer.inside ?? [])].some((element) => path.includes(element)) ||
    layers().some((child) => child.parent === layer && holds(child, path))
  )
}

/** Dismisses the floating layers that an event happened outside of, and returns them. */
function dismissOutside(event: Event, reason: DismissReason): Layer[] {
  const path = event.composedPath()
  if (path.some((target) => target instanceof Element && target.hasAttribute(RIDER))) return []
  const left = reachable().filter((layer) => !layer.modal && !holds(layer, path))
  for (const layer of left) if (layers().includes(layer)) layer.onDismiss(reason)
  return left
}

/** The modal layer whose backdrop an event hit. A backdrop's events go to its dialog. */
function backdropHit(event: MouseEvent): Layer | undefined {
  const layer = layers().find(({ element, modal }) => modal && element === event.composedPath()[0])
  if (!layer) return undefined
  const { left, right, top, bottom } = layer.element.getBoundingClientRect()
  const { clientX: x, clientY: y } = event
  return x < left || x > right || y < top || y > bottom ? layer : undefined
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || isComposing(event)) return
  if (event.key === 'Tab') {
    const modal = reachable().find((layer) => layer.modal)
    if (modal) wrapTab(modal.element, event)
  } else if (event.key === 'Escape') {
    const [top] = reachable()
    if (!top) return
    event.preventDefault() // Or the browser would close the dialog beneath as well.
    if (!event.repeat) top.onDismiss('escape')
  }
}

function listenToPage(): void {
  let pressedBackdrop: Layer | undefined
  function onPress(event: PointerEvent): void {
    const usedUp = dismissOutside(event, 'outside').some((layer) => !layer.passing)
    pressedBackdrop = usedUp ? undefined : backdropHit(event)
  }
  // A drag that selects text and ends on the backdrop is no click on it.
  function onClick(event: MouseEvent): void {
    if (pressedBackdrop === backdropHit(event)) pressedBackdrop?.onDismiss('outside')
    pressedBackdrop = undefined
  }
  listen(window, 'pointerdown', onPress, { capture: true })
  listen(window, 'click', onClick, { capture: true })
  listen(window, 'keydown', onKeyDown)
}

/**
 * Dismisses layers when the focus leaves them. A move within one shadow root is not seen outside
 * it, so each layer listens in its own tree.
 */
function listenToFocus(element: HTMLElement): void {
  for (const root of ancestry(element)) {
    if (root instanceof ShadowRoot || root instanceof Document) {
      listen(root, 'focusin', (event) => dismissOutside(event, 'focus'))
    }
  }
}

function show({ element, modal }: Layer): void {
  if (modal) {
    lockScroll()
    ;(element as HTMLDialogElement).showModal()
  } else {
    element.popover = 'manual'
    element.showPopover()
  }
}

/** The layers that close with a layer. */
function dependants(layer: Layer): Layer[] {
  return layers().filter((child) => child.parent === layer && !child.modal)
}

/** Whether the focus is in a layer, or in one that closes with it but may not have done so yet. */
function hasFocus(layer: Layer): boolean {
  return holdsFocus(layer.element) || dependants(layer).some(hasFocus)
}

function remove(layer: Layer): void {
  for (const child of dependants(layer).reverse()) child.onDismiss('parent')
  const hadFocus = hasFocus(layer)

  layers().splice(layers().indexOf(layer), 1)
  if (layers().length === 0) stack().listeners?.dispose()
  if (layer.modal) {
    returnFocus(layer.returnPoints, () => (layer.element as HTMLDialogElement).close())
    raiseRiders()
  } else if (hadFocus) {
    returnFocus(layer.returnPoints)
  }
}

/** Puts an element that is in the page on the top layer, as the top of the stack, for this scope. */
export function addLayer(element: HTMLElement, options: LayerOptions): void {
  const { opener, modal, inside = opener && !modal ? [opener] : [] } = options
  const around = ancestry(opener)
  const parent = layers().findLast((layer) => around.includes(layer.element))
  const returnPoints = [...(opener ? [returnPointAt(opener)] : []), ...(parent?.returnPoints ?? [])]
  const layer: Layer = { ...options, element, inside, parent, returnPoints }

  if (layers().push(layer) === 1) {
    const listeners = (stack().listeners = new ScopeNode(undefined))
    listeners.run(listenToPage)
  }
  onCleanup(() => remove(layer))
  if (!modal) listenToFocus(element)
  show(layer)
  raiseRiders()
}
