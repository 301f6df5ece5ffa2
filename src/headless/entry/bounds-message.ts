/** The texts for a value outside its bounds, each from `kitText`. */
export interface BoundsTexts {
  between: () => (min: string, max: string) => string
  atLeast: () => (min: string) => string
  atMost: () => (max: string) => string
}

/** Says where a value has to lie. The bounds come formatted, and one of them may be missing. */
export function boundsMessage(texts: BoundsTexts, min?: string, max?: string): string {
  if (max === undefined) return texts.atLeast()(min ?? '')
  return min === undefined ? texts.atMost()(max) : texts.between()(min, max)
}
