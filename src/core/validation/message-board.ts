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

/** A message from outside. It knows where it belongs now, and when it no longer applies. */
interface Told {
  readonly place: Place
  readonly message: () => Message | undefined
}

/** A validator at work for one store. */
export interface AttachedValidator {
  run(): void
  cancel(): void
}

/** Holds the messages of a store tree: the validator's, a server's and those of failed parses. */
export class MessageBoard {
  validator: AttachedValidator | undefined
  readonly found = new Signal<readonly Message[]>([])
  /** The async run under way. It resolves when it ends or is overtaken. */
  readonly pending = new Signal<Promise<void> | undefined>(undefined)
  /** Whether the latest run threw, which leaves the value unproven. */
  broken = false
  private readonly refusals = new Signal<readonly Refusal[]>([])
  private readonly told = new Signal<readonly Told[]>([])

  private readonly byPath = new Computed(() => {
    const groups = new Map<string, Message[]>()
    const told = this.told.get().flatMap(({ message }) => message() ?? [])
    for (const message of [...this.found.get(), ...told]) addTo(groups, message.path, message)
    // The validator saw the old value, so what it says there is not about the user's text.
    for (const { place, text } of this.refusals.get()) {
      groups.set(place.path, [{ path: place.path, severity: 'error', text }])
    }
    return groups
  })

  /** Each message under its own path and all above it, so that no reader has to search. */
  private readonly byAncestor = new Computed(() => {
    const groups = new Map<string, Message[]>()
    for (const message of [...this.byPath.get().values()].flat()) {
      const { path } = message
      for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
        addTo(groups, path.slice(0, dot), message)
      }
      addTo(groups, path, message)
    }
    return groups
  })

  at(place: Place): Readable<readonly Message[]> {
    return select(() => this.byPath.get().get(place.path) ?? [])
  }

  within(place: Place): Readable<readonly Message[]> {
    return select(() => this.byAncestor.get().get(place.path) ?? [])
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
      this.dropTold(({ message }) => isWithin(message()?.path ?? path, path))
    })
  }

  /** Replaces the messages from outside that were given at a place. */
  tell(place: Place, messages: readonly Told['message'][]): void {
    batch(() => {
      this.dropTold((told) => told.place.id === place.id)
      const added = messages.map((message) => ({ place, message }))
      if (added.length > 0) this.told.set([...this.told.value, ...added])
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

  private dropTold(isOver: (told: Told) => boolean): void {
    const told = this.told.value
    if (told.some(isOver)) this.told.set(told.filter((one) => !isOver(one)))
  }

  private dropRefusals(isOver: (refusal: Refusal) => boolean): void {
    const refusals = this.refusals.value
    if (refusals.some(isOver)) this.refusals.set(refusals.filter((refusal) => !isOver(refusal)))
  }
}

function addTo(groups: Map<string, Message[]>, path: string, message: Message): void {
  const group = groups.get(path)
  if (group) group.push(message)
  else groups.set(path, [message])
}

/** A list of messages that notifies only when what it says has changed. */
function select(pick: () => readonly Message[]): Readable<readonly Message[]> {
  const node = new Computed<readonly Message[]>((previous) => {
    const next = pick()
    return previous && sameMessages(previous, next) ? previous : next
  })
  return readableOf(() => node.get())
}
