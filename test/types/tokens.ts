import { setTheme, type Token } from 'tinct-ui'
import { dark } from 'tinct-ui/themes'
import { fromDesignTokens, themeFromColor } from 'tinct-ui/tokens'

setTheme(themeFromColor('teal', { density: 'compact' }).dark)
setTheme(fromDesignTokens(['{}']))

const mapped = fromDesignTokens(['{}'], {
  base: dark,
  map: { 'colors.primary.main': 'a', 'colors.chart.first': 'b', 'colors.grey.*': 'c.*' },
})
setTheme(mapped)

export const added: Token<'colors', typeof mapped> = 'chart.first'
export const kept: Token<'colors', typeof mapped> = 'primary.highlight'
// @ts-expect-error -- only what the map names is added
export const misspelt: Token<'colors', typeof mapped> = 'chart.frist'

// @ts-expect-error -- the keys are the theme's paths, and not the file's
fromDesignTokens(['{}'], { map: { 'brand.violet': 'colors.font' } })
