/** How many toasts show at one placement. */
const MOST_SHOWN = 4
/** How many more can wait there. */
const MOST_WAITING = 20

/** Decides which items show. They get their turn in order of arrival. */
export class ToastQueue<Item> {
  readonly shown: Item[] = []
  readonly waiting: Item[] = []
  private readonly isImportant: (item: Item) => boolean

  constructor(isImportant: (item: Item) => boolean) {
    this.isImportant = isImportant
  }

  /** Adds an item. If there is no room, it drops and returns the oldest that waits, sparing important ones. */
  add(item: Item): Item | undefined {
    const { shown, waiting } = this
    waiting.push(item)
    const aboutToShow = MOST_SHOWN - shown.length
    if (waiting.length <= aboutToShow + MOST_WAITING) return undefined
    const plain = waiting.findIndex(
      (other, index) => index >= aboutToShow && !this.isImportant(other),
    )
    return waiting.splice(plain < 0 ? aboutToShow : plain, 1)[0]
  }

  remove(item: Item): void {
    for (const list of [this.shown, this.waiting]) {
      if (list.includes(item)) list.splice(list.indexOf(item), 1)
    }
  }

  /** Moves waiting items into the free places, and returns them. */
  advance(): Item[] {
    const next = this.waiting.splice(0, MOST_SHOWN - this.shown.length)
    this.shown.push(...next)
    return next
  }
}
