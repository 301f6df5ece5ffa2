import { createScope, type Readable, type Scope, untracked } from '../../core/index.js'
import { watchChanges } from '../../core/reactive/readable.js'

/**
 * Follows the rows of a list through the edits made while a repository is busy. Entities are
 * immutable and new ones share an id, so nothing else says which row a reply belongs to, or that
 * a queued call holds an outdated row.
 */
export class Edits<T> {
  private readonly newer = new Map<T, T>()
  private readonly removed = new Set<T>()
  /** Lists and entities that came from the repository, and so are nobody's edit. */
  private readonly own = new Set<unknown>()
  private readonly keyOf: (entity: T) => string
  private stopWatching: (() => void) | undefined
  private readonly scope: Scope = createScope()

  constructor(keyOf: (entity: T) => string) {
    this.keyOf = keyOf
  }

  /** Starts to follow a list. */
  begin(store: Readable<readonly T[]>): void {
    let before = untracked(() => store.current)
    this.stopWatching = this.scope.run(() =>
      watchChanges(store, (after) => {
        if (!this.own.has(after)) this.compare(before, after)
        before = after
      }),
    )
  }

  /** Stops, and forgets all. */
  end(): void {
    this.stopWatching?.()
    for (const memory of [this.newer, this.removed, this.own]) memory.clear()
  }

  /** Marks lists or entities as the repository's. */
  claim(values: readonly unknown[]): void {
    for (const value of values) this.own.add(value)
  }

  /** Notes that one version of a row has taken the place of another. */
  link(older: T, newer: T): void {
    this.newer.set(older, newer)
    this.newer.delete(newer)
  }

  /** The latest version of a row. */
  latest(entity: T): T {
    let version = entity
    while (this.newer.has(version)) version = this.newer.get(version) as T
    return version
  }

  /** Whether the row has been taken out of the list. */
  wasRemoved(entity: T): boolean {
    return this.removed.has(this.latest(entity))
  }

  private compare(before: readonly T[], after: readonly T[]): void {
    const [had, has] = [new Set(before), new Set(after)]
    const left = new Map<string, T[]>()
    for (const entity of before.filter((each) => !has.has(each))) {
      const key = this.keyOf(entity)
      left.set(key, [...(left.get(key) ?? []), entity])
    }
    for (const entity of after.filter((each) => !had.has(each))) {
      const older = left.get(this.keyOf(entity))?.shift()
      this.newer.delete(entity)
      this.removed.delete(entity)
      if (older !== undefined && !this.own.has(entity)) this.link(older, entity)
    }
    for (const entity of [...left.values()].flat()) this.removed.add(entity)
  }
}
