/**
 * What went wrong. Storage is `full` or `blocked`; an entry is `missing`, `corrupt` or of a `newer`
 * version than the app; its `migration` failed; or a value is `invalid` and could not be read back.
 */
export type StorageErrorKind =
  'full' | 'blocked' | 'missing' | 'corrupt' | 'newer' | 'migration' | 'invalid'

/** A read or write of storage that failed. What is stored is as it was. */
export class StorageError extends Error {
  override readonly name = 'StorageError'
  /** What went wrong, for code that handles the causes differently. */
  readonly kind: StorageErrorKind
  /** The entry's key in storage. */
  readonly key: string
  /** The text of an entry that could not be read, for instance to offer as a download. */
  readonly text: string | undefined

  constructor(
    kind: StorageErrorKind,
    problem: string,
    details: ErrorOptions & { key: string; text?: string },
  ) {
    super(`The entry "${details.key}" ${problem}`, details)
    this.kind = kind
    this.key = details.key
    this.text = details.text
  }
}
