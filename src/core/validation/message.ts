/** How much a message weighs. Only `error` makes a value invalid. */
export type Severity = 'info' | 'success' | 'warning' | 'error'

/** A finding about one place in a value. */
export interface Message {
  /** The place, such as `.address.city` or `.items.0`; empty for the value as a whole. */
  readonly path: string
  /** Only `error` makes the value invalid. */
  readonly severity: Severity
  /** What the user reads. */
  readonly text: string
}

/** Whether none of the messages is an error. */
export function isValid(messages: readonly Message[]): boolean {
  return messages.every((message) => message.severity !== 'error')
}

const GRAVEST_FIRST: readonly Severity[] = ['error', 'warning', 'success', 'info']

/** The gravest severity among the messages, if there are any. */
export function highestSeverity(messages: readonly Message[]): Severity | undefined {
  return GRAVEST_FIRST.find((severity) => messages.some((message) => message.severity === severity))
}

/** Whether two lists say the same. */
export function sameMessages(a: readonly Message[], b: readonly Message[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}
