import { handleError } from '../../core/errors.js'
import { watch } from '../../core/reactive/readable.js'
import { runInScope, ScopeNode } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { type OpenPortal, openPortal } from '../portal/open-portal.js'
import { scopeOwnedBy } from '../portal/opener.js'
import { originOfCall } from '../portal/portal.js'
import { keepWriting } from '../portal/surroundings.js'
import { type Attention, followAttention } from './attention.js'
import { countdown } from './countdown.js'
import { ToastQueue } from './queue.js'
import { holdRegion, type ToastFrame, type ToastRegion } from './region.js'

/** One toast, as the toaster is asked to show it. */
export interface ToastRequest<Placement> {
  placement: Placement
  /** Makes the element that comes and goes, and the one in it that takes the focus. */
  view: (close: () => void) => { item: HTMLElement; card: HTMLElement }
  /** Reads its timing. Each new result starts the countdown again. */
  timing: () => { duration: number }
  /** Whether it is dropped last in a burst. */
  isImportant: () => boolean
  /** Called once, however it ends. */
  onClose: () => void
}

interface Toast<Placement> extends ToastRequest<Placement> {
  readonly scope: ScopeNode
  readonly origin: () => Element | undefined
  showing?: { portal: OpenPortal; card: HTMLElement }
}

interface Stack<Placement> {
  readonly element: HTMLElement
  readonly queue: ToastQueue<Toast<Placement>>
}

/** Screen readers announce only what is added to a live region that they have had time to notice. */
const ANNOUNCE_DELAY = 100

/** Shows toasts in their turn. It is made for the first one, and ends after the last. */
export class Toaster<Placement> {
  /** The toasts that have not been closed, shown or waiting, the oldest first. */
  readonly open = new Set<Toast<Placement>>()
  readonly scope = new ScopeNode(undefined)
  private readonly region: ToastRegion<Placement>
  private readonly stacks = new Map<Placement, Stack<Placement>>()
  private readonly attention: Attention
  private leaving = 0
  private planned: ReturnType<typeof setTimeout> | undefined

  constructor(frame: ToastFrame<Placement>) {
    const cards = (): HTMLElement[] => [...this.open].flatMap(({ showing }) => showing?.card ?? [])
    this.region = this.scope.run(() => holdRegion(frame))
    this.attention = this.scope.run(() => followAttention(this.region.element, cards))
    this.scope.addCleanup(() => clearTimeout(this.planned))
  }

  /** Adds a toast, which has the theme and provided values of its caller but outlives it. */
  add(request: ToastRequest<Placement>): () => void {
    const toast = {
      ...request,
      scope: scopeOwnedBy(undefined),
      origin: keepWriting(originOfCall()),
    }
    this.open.add(toast)
    const dropped = this.stackAt(toast.placement).queue.add(toast)
    if (dropped) this.close(dropped)
    this.planAdvance()
    return () => this.close(toast)
  }

  close(toast: Toast<Placement>): void {
    if (!this.open.delete(toast)) return
    const { showing } = toast
    this.stackAt(toast.placement).queue.remove(toast)
    this.planAdvance()

    const end = (): void => {
      toast.scope.dispose()
      if (--this.leaving === 0 && this.open.size === 0) this.scope.dispose()
    }
    this.leaving++
    if (showing) {
      this.attention.release(showing.card)
      showing.portal.close()
      void showing.portal.gone.then(end)
    } else {
      end()
    }
    try {
      runInScope(undefined, toast.onClose)
    } catch (error) {
      handleError(error)
    }
  }

  private stackAt(placement: Placement): Stack<Placement> {
    let stack = this.stacks.get(placement)
    if (!stack) {
      const element = this.region.stackAt(placement)
      stack = { element, queue: new ToastQueue((toast) => toast.isImportant()) }
      this.stacks.set(placement, stack)
    }
    return stack
  }

  private planAdvance(): void {
    this.planned ??= setTimeout(() => {
      this.planned = undefined
      for (const { queue, element } of this.stacks.values()) {
        for (const toast of queue.advance()) this.show(toast, element)
      }
    }, ANNOUNCE_DELAY)
  }

  private show(toast: Toast<Placement>, stack: HTMLElement): void {
    const close = (): void => this.close(toast)
    const { isPaused } = this.attention
    let card!: HTMLElement

    function view(): HTMLElement {
      const made = toast.view(close)
      card = made.card
      card.tabIndex = -1
      listen(card, 'keydown', (event) => {
        if (event.key !== 'Escape' || event.defaultPrevented) return
        event.preventDefault()
        close()
      })
      watch(toast.timing, ({ duration }) => countdown(duration, isPaused, close))
      return made.item
    }

    function place(wrapper: HTMLElement): () => void {
      stack.append(wrapper)
      return () => wrapper.remove()
    }

    try {
      const portal = toast.scope.run(() => openPortal(view, { place, origin: toast.origin() }))
      toast.showing = { portal, card }
    } catch (error) {
      close()
      handleError(error)
    }
  }
}
