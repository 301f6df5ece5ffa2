import { batch, Computed, writeCount } from '../reactive/graph.js'
import { observer, untracked } from '../reactive/tracking.js'
import { BaseReadable, type Readable, readableOf, watchChanges } from '../reactive/readable.js'
import { isValid, type Message } from '../validation/message.js'
import { createEmittingHandler, createHandler } from './handler.js'
import { elementLens, KeyLens, type Lens, MissingPart } from './lens.js'
import { childPath } from './path.js'
import type { Root } from './root.js'
import type { EmittingHandler, Handler, HandlerResult, Store } from './types.js'

/** All of a store but where its value lives. */
export abstract class BaseStore<T> extends BaseReadable<T> implements Store<T> {
  abstract readonly root: Root
  abstract readonly id: string
  abstract readonly path: string
  abstract set(value: T): void

  update(change: (value: T) => T): void {
    this.set(untracked(() => change(this.current)))
  }

  at<Part>(key: unknown): Store<Part> {
    return this.map(new KeyLens(key) as Lens<T, Part>)
  }

  byId<Element, Id>(id: Id, idOf: (element: Element) => Id): Store<Element> {
    return this.map(elementLens(id, idOf) as Lens<unknown, Element> as Lens<T, Element>)
  }

  map<Part>(lens: Lens<T, Part>): Store<Part> {
    return new SubStore(this, lens)
  }

  handle<Args extends unknown[]>(
    change: (value: T, ...args: Args) => HandlerResult<T>,
  ): Handler<Args> {
    return createHandler(this, this.root, change)
  }

  handleAndEmit<Event, Args extends unknown[]>(
    change: (
      value: T,
      context: { emit: (event: Event) => void },
      ...args: Args
    ) => HandlerResult<T>,
  ): EmittingHandler<Event, Args> {
    return createEmittingHandler(this, change)
  }

  syncBy(handler: (value: T) => unknown): () => void {
    return watchChanges<T>(this, (value) => {
      if (this.root.lastWriter !== handler) handler(value)
    })
  }

  get messages(): Readable<readonly Message[]> {
    return this.root.board.at(this)
  }

  get allMessages(): Readable<readonly Message[]> {
    return this.root.board.within(this)
  }

  get valid(): Readable<boolean> {
    const { allMessages } = this
    return readableOf(() => isValid(allMessages.current))
  }

  get validating(): Readable<boolean> {
    return readableOf(() => this.root.board.pending.get() !== undefined)
  }

  async validate(): Promise<boolean> {
    const { board } = this.root
    board.revalidate()
    // A change meanwhile starts a newer run, whose verdict is the one that counts.
    while (board.pending.value) await board.pending.value
    return this.isSound()
  }

  /** Whether the latest run of the validator finished, and left no error here or below. */
  isSound(): boolean {
    return !this.root.board.broken && untracked(() => this.valid.current)
  }

  resetMessages(): void {
    untracked(() => this.root.board.reset(this.path))
  }
}

/** Whether the store's lens could not parse what was last written to it. */
export function wasRefused(store: unknown): boolean {
  return store instanceof BaseStore && store.root.board.hasRefusal(store)
}

const UNREAD = Symbol()

/** The store of what a lens sees in another store. */
class SubStore<Whole, Part> extends BaseStore<Part> {
  private readonly parent: BaseStore<Whole>
  private readonly lens: Lens<Whole, Part>
  private readonly node = new Computed(() => this.look((this.observedWhole = this.parent.current)))
  private observedWhole: Whole | undefined
  private whole: Whole | typeof UNREAD = UNREAD
  private part: Part | undefined
  private readAt = 0

  constructor(parent: BaseStore<Whole>, lens: Lens<Whole, Part>) {
    super()
    this.parent = parent
    this.lens = lens
  }

  get root(): Root {
    return this.parent.root
  }

  get id(): string {
    const { parent, lens } = this
    return 'key' in lens ? childPath(parent.id, lens.key) : parent.id
  }

  get path(): string {
    const { parent, lens } = this
    if (lens.locate) return childPath(parent.path, lens.locate(parent.current))
    return 'key' in lens ? childPath(parent.path, lens.key) : parent.path
  }

  get current(): Part {
    if (observer) return this.node.get()
    const whole = this.parent.current
    if (this.node.subs) {
      // Give what observers get, unless the parent is a row that a batch has yet to reach.
      const part = this.node.get()
      if (Object.is(whole, this.observedWhole)) return part
    }
    // A lens may read other values too, such as the locale.
    const isFresh = Object.is(whole, this.whole) && this.readAt === writeCount
    return isFresh ? (this.part as Part) : this.look(whole)
  }

  set(part: Part): void {
    const { parent, lens } = this
    const { board } = this.root
    batch(() =>
      untracked(() => {
        board.clearRefusal(this)
        if (Object.is(part, this.current)) return
        let whole: Whole
        try {
          whole = lens.set(parent.current, part)
        } catch (error) {
          if (lens instanceof KeyLens) throw error
          board.refuse(this, parent, error instanceof Error ? error.message : String(error))
          return
        }
        parent.set(whole)
      }),
    )
  }

  private look(whole: Whole): Part {
    try {
      this.part = this.lens.get(whole)
    } catch (error) {
      if (!(error instanceof MissingPart)) throw error
      if (this.whole === UNREAD) {
        throw new Error(`The store "${this.id}" has no value: ${error.message}.`, { cause: error })
      }
    }
    this.whole = whole
    this.readAt = writeCount
    return this.part as Part
  }
}
