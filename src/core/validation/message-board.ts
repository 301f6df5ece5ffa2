import { batch, Computed, Signal } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { isWithin } from '../store/path.js'
import { refusalMessages } from '../store/refusals.js'
import type { Root } from '../store/root.js'
import type { Message } from './message.js'

/** A message from outside. It knows where it belongs now, and when it no longer applies. */
interface Told {
  /** The id of the store that it was given to. */
  readonly id: string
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
  readonly #root: Root
  readonly #told = new Signal<readonly Told[]>([])

  /** Each message under its own path and all above it, so that no reader has to search. */
  readonly #byAncestor = new Computed(() => {
    const groups = new Map<string, Message[]>()
    for (const message of this.#all()) {
      const { path } = message
      for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
        addTo(groups, path.slice(0, dot), message)
      }
      addTo(groups, path, message)
    }
    return groups
  })

  constructor(root: Root) {
    this.#root = root
  }

  get validating(): boolean {
    return this.pending.get() !== undefined
  }

  /** The messages of a path and all below it. */
  get(path: string): readonly Message[] {
    return this.#byAncestor.get().get(path) ?? []
  }

  /** Runs the validator. */
  update(): void {
    batch(() => untracked(() => this.validator?.run()))
  }

  /** Runs the validator, and resolves to whether its verdict can be trusted. */
  async validate(): Promise<boolean> {
    this.update()
    // A change meanwhile starts a newer run, whose verdict is the one that counts.
    while (this.pending.value) await this.pending.value
    return !this.broken
  }

  /** Drops the messages of a path and all below it. */
  clear(path: string): void {
    if (path === '') this.validator?.cancel()
    this.found.set(this.found.value.filter((message) => !isWithin(message.path, path)))
    this.#dropTold(({ message }) => isWithin(message()?.path ?? path, path))
  }

  /** Replaces the messages from outside that were given to the store with an id. */
  tell(id: string, messages: readonly Told['message'][]): void {
    batch(() => {
      this.#dropTold((told) => told.id === id)
      const added = messages.map((message) => ({ id, message }))
      if (added.length > 0) this.#told.set([...this.#told.value, ...added])
    })
  }

  #all(): Message[] {
    const refused = refusalMessages(this.#root)
    const told = this.#told.get().flatMap(({ message }) => message() ?? [])
    // The validator saw the old value, so what it says there is not about the user's text.
    const stands = ({ path }: Message): boolean => !refused.some((one) => one.path === path)
    return [...[...this.found.get(), ...told].filter(stands), ...refused]
  }

  #dropTold(isOver: (told: Told) => boolean): void {
    const told = this.#told.value
    if (told.some(isOver)) this.#told.set(told.filter((one) => !isOver(one)))
  }
}

/** The board of a tree, made on first use. */
export function boardOf(root: Root): MessageBoard {
  const board = root.board.value ?? new MessageBoard(root)
  root.board.set(board)
  return board
}

function addTo(groups: Map<string, Message[]>, path: string, message: Message): void {
  const group = groups.get(path)
  if (group) group.push(message)
  else groups.set(path, [message])
}
