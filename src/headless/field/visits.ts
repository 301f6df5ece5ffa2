import { batch, Signal } from '../../core/reactive/graph.js'
import type { Readable } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { Message } from '../../core/validation/message.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { afterPress, followPresses } from './press.js'

/** What the user has done with a control, which decides when its messages show and speak. */
export class Visits {
  /** Whether the user has left the control. */
  readonly left = new Signal(false)
  /** Whether the user has tried to submit its form. */
  readonly submitted = new Signal(false)
  /** Whether its form speaks for it, as it does from a submit until the user is back at it. */
  readonly quiet = new Signal(false)
  /** The messages that stay on show until a click is over: new ones would move its target. */
  readonly held = new Signal<readonly Message[] | undefined>(undefined)
  /** Whether the control's view has gone. */
  readonly ended = new Signal(false)
  private readonly areas: Element[] = []
  private resets = 0

  constructor() {
    onCleanup(() => this.ended.set(true))
  }

  /** Counts the focus in `area` as being in the control. */
  follow(area: Element, shown: Readable<readonly Message[]>): void {
    followPresses()
    this.areas.push(area)
    // Captured, to come before a listener that raises a message.
    listen(area, 'blur', (event) => this.leave(event, shown.current), { capture: true })
    for (const type of ['input', 'keydown', 'pointerdown']) {
      listen(area, type, () => this.quiet.set(false), { capture: true, passive: true })
    }
  }

  /** Makes the control pristine. */
  reset(): void {
    this.resets++
    for (const state of [this.left, this.submitted, this.quiet]) state.set(false)
    this.held.set(undefined)
  }

  private holds(target: EventTarget | null | undefined): boolean {
    return target instanceof Node && this.areas.some((area) => area.contains(target))
  }

  private leave(event: FocusEvent, shown: readonly Message[]): void {
    if (this.holds(event.relatedTarget)) return
    const { resets } = this
    const finish = (): void =>
      batch(() => {
        this.held.set(undefined)
        // The focus stays when the user goes to another window, and returns from the label.
        if (resets === this.resets && !this.holds(focusedElement())) this.left.set(true)
      })
    if (afterPress(finish)) this.held.set(shown)
    else finish()
  }
}
