import { read } from '../../core/reactive/readable.js'
import type { StyleInput } from '../../styling/compose.js'
import type { Look } from '../../styling/recipe.js'

/** Colours a thing by its scheme if it was given one. If not, it takes its surroundings' colour. */
export function textColor(color: Look['color']): StyleInput {
  return color && (() => read(color) && { color: 'scheme.main' })
}
