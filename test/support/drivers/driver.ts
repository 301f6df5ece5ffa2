import type { Page } from 'playwright'

export type Point = { x: number; y: number }
type Media = NonNullable<Parameters<Page['emulateMedia']>[0]>
type TouchStep = 'down' | 'move' | 'up'

/** What each browser does in a way of its own. */
export interface Driver {
  /** `null` gives a feature back to the system. */
  emulateMedia(page: Page, media: Media): Promise<void>
  setTimeZone(page: Page, zone: string | null): Promise<void>
  doubleClick(page: Page, point: Point): Promise<void>
  touch(page: Page, step: TouchStep, point?: Point): Promise<void>
  /** Presses a key that writes this character, whatever the keyboard. */
  typeKey(page: Page, key: string): Promise<void>
  compose(page: Page, text: string): Promise<void>
  /** The page hears of a key that the input method takes, but gets no character from it. */
  pressWhileComposing(page: Page, key: string): Promise<void>
  commitComposition(page: Page, text: string): Promise<void>
  /** Waits for the next download, and gives its name and the path where it was put. */
  nextDownload(page: Page): Promise<{ name: string; path: string }>
  collectGarbage(page: Page): Promise<void>
}
