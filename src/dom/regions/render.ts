import { check, isOptions, needsDom, refuse } from '../../core/check.js'
import { aFunction } from '../../core/kinds.js'
import { Computed, Effect } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { activeScope, runInScope } from '../../core/reactive/scope.js'
import { narrow } from '../../core/store/lens.js'
import { isStore } from '../../core/store/store-of.js'
import type { Store } from '../../core/store/types.js'
import type { Child } from '../children.js'
import { aView } from '../kinds.js'
import type { Transition } from '../transition.js'
import { Block, type RegionOptions } from './block.js'

/** Shows one block, and replaces it when a value changes. */
class Region<T> extends Effect {
  readonly end = new Comment()
  private readonly value: Computed<T>
  private readonly view: (value: T) => Child
  private readonly transition: Transition | undefined
  private block: Block | undefined

  constructor(source: Reactive<T>, view: (value: T) => Child, { transition }: RegionOptions) {
    super()
    const scope = activeScope
    this.value = new Computed(() => runInScope(scope, () => read(source)))
    this.view = view
    this.transition = transition
  }

  protected work(): void {
    const value = this.value.get()
    const previous = this.block
    previous?.remove(this.transition)
    this.block = new Block(this, () => this.view(value), this.end)
    if (this.disposed) this.block.dispose()
    else if (previous && this.transition) this.block.enter(this.transition)
  }

  override dispose(): void {
    super.dispose()
    this.block?.dispose()
  }
}

/** Shows `view(value)`, and builds it anew whenever the value changes. It adds no wrapper. */
export function render<T>(
  source: Reactive<T>,
  view: (value: T) => Child,
  options: RegionOptions = {},
): DocumentFragment {
  needsDom('render')
  check('render', 'view', view, aView)
  const region = new Region(source, view, options)
  const fragment = new DocumentFragment()
  fragment.append(region.end)
  region.start()
  return fragment
}

/** What `renderIf`, `renderIs` and `renderNotNull` take. */
export interface ConditionOptions extends RegionOptions {
  /** Shown while the condition does not hold. */
  otherwise?: () => Child
}

function checkViews(caller: string, view: unknown, options: ConditionOptions = {}): void {
  needsDom(caller)
  check(caller, 'view', view, aView)
  if (!isOptions(options)) refuse(caller, 'options', options, { name: '{ otherwise: () => … }' })
  if (options.otherwise) check(caller, 'otherwise', options.otherwise, aView)
}

/** Shows a view while a value is truthy. */
export function renderIf(
  condition: Reactive<unknown>,
  view: () => Child,
  options: ConditionOptions = {},
): DocumentFragment {
  checkViews('renderIf', view, options)
  const holds = (): boolean => Boolean(read(condition))
  return render(holds, (shown) => (shown ? view() : options.otherwise?.()), options)
}

/** Shows a view while a store holds one member of a union. The view gets a store of that member. */
export function renderIs<T, Member extends T>(
  source: Store<T>,
  matches: (value: T) => value is Member,
  view: (member: Store<Member>) => Child,
  options?: ConditionOptions,
): DocumentFragment
/** Shows a view while a value is one member of a union. The view gets a readable of that member. */
export function renderIs<T, Member extends T>(
  source: Reactive<T>,
  matches: (value: T) => value is Member,
  view: (member: Readable<Member>) => Child,
  options?: ConditionOptions,
): DocumentFragment
export function renderIs<T, Member extends T>(
  source: Reactive<T>,
  matches: (value: T) => value is Member,
  view: (member: Store<Member>) => Child,
  options?: ConditionOptions,
): DocumentFragment {
  check('renderIs', 'test', matches, aFunction)
  checkViews('renderIs', view, options)
  function member(): Readable<Member> {
    if (isStore(source)) {
      const store = source.map(narrow(matches))
      void store.current // Read now, so that it has a last value to keep.
      return store
    }
    let last = read(source) as Member
    return derived(() => {
      const value = read(source)
      return matches(value) ? (last = value) : last
    })
  }
  const holds = (): boolean => matches(read(source))
  return renderIf(holds, () => view(member() as Store<Member>), options)
}

/** Shows a view while a store holds a value. The view runs once, and gets a store of the value. */
export function renderNotNull<T>(
  source: Store<T>,
  view: (value: Store<NonNullable<T>>) => Child,
  options?: ConditionOptions,
): DocumentFragment
/** Shows a view while there is a value. The view runs once, and gets a readable of the value. */
export function renderNotNull<T>(
  source: Reactive<T>,
  view: (value: Readable<NonNullable<T>>) => Child,
  options?: ConditionOptions,
): DocumentFragment
export function renderNotNull<T>(
  source: Reactive<T>,
  view: (value: Store<NonNullable<T>>) => Child,
  options?: ConditionOptions,
): DocumentFragment {
  checkViews('renderNotNull', view, options)
  const isPresent = (value: T): value is NonNullable<T> => value !== null && value !== undefined
  return renderIs(source as Store<T>, isPresent, view, options)
}
