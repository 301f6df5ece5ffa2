/** A value as an error message shows it: short, and with the quotes of a string. */
export function shown(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  }
  const isSimple = value === null || typeof value === 'number' || typeof value === 'boolean'
  return isSimple ? String(value) : 'an object'
}

/** Throws unless an option is one of its choices. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, but is ${shown(value)}.`)
}

/** Throws unless an option is a number from 0 to `most`. */
export function checkAmount(name: string, value: unknown, most: number): void {
  if (typeof value === 'number' && value >= 0 && value <= most) return
  throw new RangeError(`${name} must be a number from 0 to ${most}, but is ${shown(value)}.`)
}
