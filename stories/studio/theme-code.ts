import { dequal } from 'dequal'
import { defaultTheme, themeToCss } from 'tinct-ui'
import { toDesignTokens } from 'tinct-ui/tokens'
import type { Themes } from './model.js'

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** What `value` changes in `base`, as an object literal. Every text in it is a JSON string. */
function changes(value: unknown, base: unknown, indent = ''): string {
  if (!isGroup(value)) return JSON.stringify(value)
  const before = new Map(Object.entries(isGroup(base) ? base : {}))
  const lines = Object.entries(value)
    .filter(([key, inner]) => !dequal(inner, before.get(key)))
    .map(([key, inner]) => {
      const name = /^([a-z]\w*|[1-9]\d{0,5})$/i.test(key) ? key : JSON.stringify(key)
      return `${indent}  ${name}: ${changes(inner, before.get(key), `${indent}  `)},\n`
    })
  return `{\n${lines.join('')}${indent}}`
}

/** A module that stands in for `tinct-ui/themes`. Its values are spelt out, so it needs no maths. */
function typeScript({ light, dark }: Themes): string {
  return `import { defaultTheme, extendTheme } from "tinct-ui"

export const light = extendTheme(defaultTheme, ${changes(light, defaultTheme)})

export const dark = extendTheme(light, ${changes(dark, light)})
`
}

const asJson = (file: object): string => JSON.stringify(file, null, 2)

/** The ways to take the themes out of the studio. */
export const formats: Record<string, (themes: Themes) => string> = {
  TypeScript: typeScript,
  CSS: (themes) => themeToCss(themes),
  'Light tokens': ({ light }) => asJson(toDesignTokens(light)),
  'Dark tokens': ({ dark }) => asJson(toDesignTokens(dark)),
}
