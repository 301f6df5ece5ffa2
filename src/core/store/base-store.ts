import { needsFunction } from '../needs-function.js'
import { batch, Computed, writeCount } from '../reactive/graph.js'
import { observer, untracked } from '../reactive/tracking.js'
import { afterFirst, BaseReadable, type Readable, readableOf } from '../reactive/readable.js'
import { isValid, type Message, sameMessages } from '../validation/message.js'
import { createEmittingHandler, createHandler } from './handler.js'
import { KeyLens, type Lens } from './lens.js'
import { childPath, isWithin } from './path.js'
import { addRefusal, dropRefusals, refusalMessages } from './refusals.js'
import type { Root } from './root.js'
import type { EmittingHandler, Handler, HandlerResult, Store } from './types.js'

/** All of a store but where its value lives. */
export abstract class BaseStore<T> extends BaseReadable<T> implements Store<T> {
  abstract readonly root: Root
  abstract readonly id: string
  abstract readonly path: string
  abstract set(value: T): void

  update(change: (value: T) => T): void {
    needsFunction('update', change)
    this.set(untracked(() => change(this.current)))
  }

  at<Part>(key: unknown): Store<Part> {
    return this.map(new KeyLens(key) as Lens<T, Part>)
  }

  map<Part>(lens: Lens<T, Part>): Store<Part> {
    return new SubStore(this, lens)
  }

  handle<Args extends unknown[]>(
    change: (value: T, ...args: Args) => HandlerResult<T>,
  ): Handler<Args> {
    needsFunction('handle', change)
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
    return this.subscribe(
      afterFirst((value) => {
        if (this.root.writer !== handler) handler(value)
      }),
    )
  }

  get messages(): Readable<readonly Message[]> {
    return this.#select(Object.is)
  }

  get allMessages(): Readable<readonly Message[]> {
    return this.#select(isWithin)
  }

  get valid(): Readable<boolean> {
    const all = this.#select(isWithin)
    return readableOf(() => isValid(all.current))
  }

  get validating(): Readable<boolean> {
    return readableOf(() => !!this.root.board.get()?.validating)
  }

  async validate(): Promise<boolean> {
    const isTrusted = (await this.root.board.value?.validate()) ?? true
    return isTrusted && this.valid.current
  }

  resetMessages(): void {
    batch(() =>
      untracked(() => {
        dropRefusals(this.root, ({ store }) => isWithin(store.path, this.path))
        this.root.board.value?.clear(this.path)
      }),
    )
  }

  /** The messages whose path matches the store's. They notify only when they say something new. */
  #select(matches: (path: string, own: string) => boolean): Readable<readonly Message[]> {
    const node = new Computed<readonly Message[]>((previous) => {
      const { root, path } = this
      const candidates = root.board.get()?.get(path) ?? refusalMessages(root)
      const next = candidates.filter((message) => matches(message.path, path))
      return previous && sameMessages(previous, next) ? previous : next
    })
    return readableOf(() => node.get())
  }
}

/** Whether the store's lens could not parse what was last written to it. */
export function wasRefused(store: unknown): boolean {
  if (!(store instanceof BaseStore)) return false
  return store.root.refusals.get().some((refusal) => refusal.store.id === store.id)
}

/** The store of what a lens sees in another store. */
class SubStore<Whole, Part> extends BaseStore<Part> {
  readonly #parent: BaseStore<Whole>
  readonly #lens: Lens<Whole, Part>
  readonly #node = new Computed(() => this.#look((this.#observedWhole = this.#parent.current)))
  #observedWhole: Whole | undefined
  #whole: Whole | undefined
  #part: Part | undefined
  #readAt: number | undefined

  constructor(parent: BaseStore<Whole>, lens: Lens<Whole, Part>) {
    super()
    this.#parent = parent
    this.#lens = lens
  }

  get root(): Root {
    return this.#parent.root
  }

  get id(): string {
    const parent = this.#parent
    const lens = this.#lens
    return 'key' in lens ? childPath(parent.id, lens.key) : parent.id
  }

  get path(): string {
    const parent = this.#parent
    const lens = this.#lens
    if (!('key' in lens)) return parent.path
    return childPath(parent.path, lens.locate?.(parent.current) ?? lens.key)
  }

  protected get(): Part {
    if (observer) return this.#node.get()
    const whole = this.#parent.current
    if (this.#node.subs) {
      // Give what observers get, unless the parent is a row that a batch has yet to reach.
      const part = this.#node.get()
      if (Object.is(whole, this.#observedWhole)) return part
    }
    // A lens may read other values too, such as the locale.
    const isFresh = Object.is(whole, this.#whole) && this.#readAt === writeCount
    return isFresh ? (this.#part as Part) : this.#look(whole)
  }

  set(part: Part): void {
    const parent = this.#parent
    const lens = this.#lens
    batch(() =>
      untracked(() => {
        dropRefusals(this.root, ({ store }) => store.id === this.id)
        if (Object.is(part, this.current)) return
        const whole = parent.current
        let next: Whole
        try {
          next = lens.set(whole, part)
        } catch (error) {
          if (lens instanceof KeyLens) throw error
          const text = (error as Partial<Error> | undefined)?.message ?? String(error)
          const isOver = (): boolean => !Object.is(parent.current, whole)
          return addRefusal(this.root, { store: this, text, isOver })
        }
        parent.set(next)
      }),
    )
  }

  #look(whole: Whole): Part {
    this.#part = this.#lens.get(whole, this.#part)
    this.#whole = whole
    this.#readAt = writeCount
    return this.#part
  }
}
