const DIGITS_PER_KEY = 4
const DIGIT_VALUES = 0x10000
const SIGN = 0x8000

/** The indexes 0 to `length - 1`. */
export function allIndexes(length: number): Uint32Array {
  const indexes = new Uint32Array(length)
  for (let index = 0; index < length; index++) indexes[index] = index
  return indexes
}

/**
 * Sixteen bits of a key, changed so that they order as the keys do: those of a negative number are
 * all flipped, and of any other the sign. Every platform with a browser stores the lowest first.
 */
function digitAt(bits: Int16Array, index: number, place: number): number {
  const top = DIGITS_PER_KEY - 1
  const onesIfNegative = (bits[index * DIGITS_PER_KEY + top] as number) >> 15
  const flipped = onesIfNegative | (place === top ? SIGN : 0)
  return ((bits[index * DIGITS_PER_KEY + place] as number) ^ flipped) & (DIGIT_VALUES - 1)
}

/** Fills in where the keys with each digit start. */
function countDigits(bits: Int16Array, place: number, starts: Uint32Array): void {
  starts.fill(0)
  for (let index = 0; index < bits.length / DIGITS_PER_KEY; index++) {
    ;(starts[digitAt(bits, index, place) + 1] as number)++
  }
  for (let digit = 1; digit < DIGIT_VALUES; digit++) {
    ;(starts[digit] as number) += starts[digit - 1] as number
  }
}

/** The indexes of some numbers in their order: stable, in linear time, and with no comparison. */
export function radixOrder(keys: Float64Array): Uint32Array {
  const bits = new Int16Array(keys.buffer)
  const starts = new Uint32Array(DIGIT_VALUES + 1)
  // Fresh memory is slow to touch, so two lists take turns.
  let order = allIndexes(keys.length)
  let next: Uint32Array = new Uint32Array(keys.length)
  for (let place = 0; place < DIGITS_PER_KEY; place++) {
    countDigits(bits, place, starts)
    for (let at = 0; at < order.length; at++) {
      const index = order[at] as number
      next[(starts[digitAt(bits, index, place)] as number)++] = index
    }
    ;[order, next] = [next, order]
  }
  return order
}
