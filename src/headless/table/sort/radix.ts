const DIGIT_BITS = 16
const DIGITS_PER_KEY = 4
const SIGN = 1 << 31

/** The keys' bits in digits, the least significant first, changed so that they order as the keys do. */
function digitsOf(keys: Float64Array): Uint16Array {
  // Every platform with a browser stores the least significant half first.
  const halves = new Int32Array(keys.slice().buffer)
  for (let high = 1; high < halves.length; high += 2) {
    const onesIfNegative = (halves[high] as number) >> 31
    halves[high - 1] = (halves[high - 1] as number) ^ onesIfNegative
    halves[high] = (halves[high] as number) ^ (onesIfNegative | SIGN)
  }
  return new Uint16Array(halves.buffer)
}

/** The indexes 0 to `length - 1`. */
export function allIndexes(length: number): Uint32Array {
  const indexes = new Uint32Array(length)
  for (let index = 0; index < length; index++) indexes[index] = index
  return indexes
}

function sortByDigit(from: Uint32Array, digits: Uint16Array, place: number): Uint32Array {
  const starts = new Uint32Array(2 ** DIGIT_BITS + 1)
  for (let at = place; at < digits.length; at += DIGITS_PER_KEY) {
    ;(starts[(digits[at] as number) + 1] as number)++
  }
  if (starts[(digits[place] as number) + 1] === from.length) return from
  for (let digit = 1; digit < starts.length; digit++) {
    ;(starts[digit] as number) += starts[digit - 1] as number
  }
  const to = new Uint32Array(from.length)
  for (let at = 0; at < from.length; at++) {
    const index = from[at] as number
    const digit = digits[index * DIGITS_PER_KEY + place] as number
    to[(starts[digit] as number)++] = index
  }
  return to
}

/** The indexes of some numbers in their order: stable, in linear time, and with no comparison. */
export function radixOrder(keys: Float64Array): Uint32Array {
  const digits = digitsOf(keys)
  let order = allIndexes(keys.length)
  for (let place = 0; place < DIGITS_PER_KEY; place++) order = sortByDigit(order, digits, place)
  return order
}
