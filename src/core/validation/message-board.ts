import { batch, Computed, Signal } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { type Readable, readableOf } from '../reactive/readable.js'
import { onCleanup } from '../reactive/scope.js'
import { isWithin } from '../store/path.js'
import { type Message, sameMessages } from './message.js'

interface Place {
  readonly id: string
  readonly path: string
}

/** A write that a lens could not parse. It stands as long as the value that it left alone. */
interface Refusal {
  readonly place: Place
  readonly text: string
  readonly stands: () => boolean
}

/** A validator at work for one store. */
export interface AttachedValidator {
  run(): void
  cancel(): void
}

/** Holds the messages of a store tree: the validator's, and those of lenses that failed to parse. */
export class MessageBoard {
  validator: AttachedValidator | undefined
  readonly found = new Signal<readonly Message[]>([])
  /** The async run under way. It resolves when it ends or is overtaken. */
  readonly pending = new Signal<Promise<void> | undefined>(undefined)
  /** Whether the latest run threw, which leaves the value unproven. */
  broken = false
  private readonly refusals = new Signal<readonly Refusal[]>([])

  private readonly byPath = new Computed(() => {
    const groups = new Map<string, Message[]>()
    for (const message of this.found.get()) {
      const group = groups.get(message.path)
      if (group) group.push(message)
      else groups.set(message.path, [message])
    }
    // The validator saw the old value, so what it says there is not about the user's text.
    for (const { place, text } of this.refusals.get()) {
      groups.set(place.path, [{ path: place.path, severity: 'error', text }])
    }
    return groups
  })

  at(place: Place): Readable<readonly Message[]> {
    return select(() => this.byPath.get().get(place.path) ?? [])
  }

  within(place: Place): Readable<readonly Message[]> {
    return select(() => {
      const { path } = place
      return [...this.byPath.get().values()].flat().filter((found) => isWithin(found.path, path))
    })
  }

  revalidate(): void {
    batch(() =>
      untracked(() => {
        this.dropRefusals((refusal) => !refusal.stands())
        this.validator?.run()
      }),
    )
  }

  reset(path: string): void {
    batch(() => {
      if (path === '') this.validator?.cancel()
      this.found.set(this.found.value.filter((message) => !isWithin(message.path, path)))
      this.dropRefusals((refusal) => isWithin(refusal.place.path, path))
    })
  }

  refuse(place: Place, source: Readable<unknown>, text: string): void {
    const kept = source.current
    const refusal = { place, text, stands: () => Object.is(source.current, kept) }
    this.refusals.set([...this.refusals.value, refusal])
    // The text that failed lives in a control, and goes when the control does.
    onCleanup(() => this.dropRefusals((other) => other === refusal))
  }

  hasRefusal(place: Place): boolean {
    return this.refusals.get().some((refusal) => refusal.place.id === place.id)
  }

  clearRefusal(place: Place): void {
    this.dropRefusals((refusal) => refusal.place.id === place.id)
  }

  private dropRefusals(isOver: (refusal: Refusal) => boolean): void {
    const refusals = this.refusals.value
    if (refusals.some(isOver)) this.refusals.set(refusals.filter((refusal) => !isOver(refusal)))
  }
}

/** A list of messages that notifies only when what it says has changed. */
function select(pick: () => readonly Message[]): Readable<readonly Message[]> {
  const node = new Computed<readonly Message[]>((previous) => {
    const next = pick()
    return previous && sameMessages(previous, next) ? previous : next
  })
  return readableOf(() => node.get())
}
