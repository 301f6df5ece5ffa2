/** The number from 0 to 1 that is nearest to `amount`. */
export function asFraction(amount: number): number {
  return Math.min(Math.max(amount, 0), 1)
}
