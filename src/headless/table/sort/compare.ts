import { isEmptyCell, isNumber } from '../cell-text.js'
import type { TableColumn } from '../column.js'

/** Negative if `a` comes first, positive if `b` does, and else 0. */
export type Compare<T> = (a: T, b: T) => number

/** A step of a sorting plan, with its column found. */
export interface SortStep<Row> {
  readonly column: TableColumn<Row>
  /** 1 for ascending, -1 for descending. */
  readonly sign: number
}

/** Orders text as a locale does, with the numbers in it by their value: 2 before 10. */
export function collatorOf(locale: string): Intl.Collator {
  return new Intl.Collator(locale, { numeric: true })
}

/** Whether a value has a place on a line of numbers. These come before all text. */
export function isQuantity(value: unknown): value is number | bigint | boolean | Date {
  return isNumber(value) || typeof value === 'boolean' || value instanceof Date
}

function compareByType(a: unknown, b: unknown, compareTexts: Compare<string>): number {
  if (isQuantity(a) && isQuantity(b)) return a < b ? -1 : Number(a > b)
  if (isQuantity(a) || isQuantity(b)) return isQuantity(a) ? -1 : 1
  return compareTexts(String(a), String(b))
}

/** Orders the values of one step. Empty cells come last in both directions. */
export function compareCells<Row>(
  { column: { definition }, sign }: SortStep<Row>,
  collator: Intl.Collator,
): Compare<unknown> {
  const compareTexts = collator.compare.bind(collator)
  return (a, b) => {
    if (a === b) return 0
    const areTexts = typeof a === 'string' && typeof b === 'string' && a !== '' && b !== ''
    if (areTexts && !definition.compare) return sign * compareTexts(a, b)
    if (isEmptyCell(a) || isEmptyCell(b)) return Number(isEmptyCell(a)) - Number(isEmptyCell(b))
    return sign * (definition.compare?.(a, b) ?? compareByType(a, b, compareTexts))
  }
}

/** Orders rows by all steps of a plan. */
export function compareRows<Row>(
  steps: readonly SortStep<Row>[],
  collator: Intl.Collator,
): Compare<Row> {
  const comparers = steps.map(
    (step) => [step.column.valueOf, compareCells(step, collator)] as const,
  )
  return (a, b) => {
    for (const [valueOf, compare] of comparers) {
      const order = compare(valueOf(a), valueOf(b))
      if (order) return order
    }
    return 0
  }
}
