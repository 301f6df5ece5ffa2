import type { Oklch } from 'culori/fn'
import { parseColor, toHex } from '../color/css-color.js'
import { canvasOf, measure, onScreen, requiredRatio, type Swatches } from '../contrast/measure.js'
import { type ContrastLevel, contrastPairs, type Pair, tokensOf } from '../contrast/pairs.js'

/** Halvings of the range of lightness. The last one is finer than a step of a hex colour. */
const HALVINGS = 9

/** Pairs of the built-in schemes by the tokens in them. The same for every palette. */
let pairsByToken: Map<string, { pair: Pair; tokens: string[] }[]> | undefined

function pairsWith(path: string): { pair: Pair; tokens: string[] }[] {
  if (!pairsByToken) {
    pairsByToken = new Map()
    const schemes = ['primary', 'secondary', 'neutral', 'info', 'success', 'warning', 'danger']
    for (const pair of contrastPairs(schemes)) {
      const tokens = [...new Set([pair.foreground, pair.background].flatMap(tokensOf))]
      for (const token of tokens) {
        pairsByToken.set(token, [...(pairsByToken.get(token) ?? []), { pair, tokens }])
      }
    }
  }
  return pairsByToken.get(path) ?? []
}

/**
 * Chooses a palette's colours one after another, each to pass with all those before it. So every
 * pair is met when the last of its colours is chosen. Backgrounds have to come first.
 */
export class Fitter {
  readonly #swatches: Swatches
  readonly #level: ContrastLevel
  /** The lightness that has the most contrast with the surfaces. */
  readonly #extreme: number

  constructor(colorScheme: 'light' | 'dark', level: ContrastLevel) {
    this.#swatches = { canvas: canvasOf(colorScheme), tokens: new Map() }
    this.#level = level
    this.#extreme = colorScheme === 'dark' ? 1 : 0
  }

  /** Gives a token a colour, and tells whether that passes. */
  accepts(path: string, hex: string): boolean {
    const chosen = this.#swatches.tokens.set(path, onScreen(parseColor(hex)!))
    return pairsWith(path).every(
      ({ pair, tokens }) =>
        !tokens.every((token) => chosen.has(token)) ||
        measure(pair, this.#swatches).ratio >= requiredRatio(pair, this.#level),
    )
  }

  /** Gives a token the wished colour, or else the nearest of the same hue that passes. */
  fit(path: string, wish: Oklch): string {
    const withLightness = (l: number): string => toHex({ ...wish, l })
    const wished = withLightness(wish.l)
    if (this.accepts(path, wished)) return wished

    let [failing, passing] = [wish.l, this.#extreme]
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (failing + passing) / 2
      if (this.accepts(path, withLightness(middle))) passing = middle
      else failing = middle
    }
    const fitted = withLightness(passing)
    this.accepts(path, fitted)
    return fitted
  }
}
