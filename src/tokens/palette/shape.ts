import { defaultTheme } from '../../theme/default-theme.js'
import type { ThemeExtension } from '../../theme/extend-theme.js'

/** How tightly a theme packs its controls and spaces. */
export type Density = 'compact' | 'normal' | 'comfortable'

/** In rem: the spacing from `smaller` to `full`, and the heights of the three sizes of control. */
const DENSITIES = {
  compact: { spaces: [0.375, 0.625, 0.75, 1, 1.25, 1.5, 2.25, 3], controls: [1.75, 2, 2.5] },
  comfortable: { spaces: [0.625, 1, 1.25, 1.5, 2, 2.5, 3.5, 5], controls: [2.25, 2.75, 3.5] },
}

function inRem(names: string[], amounts: number[]): Record<string, string> {
  return Object.fromEntries(names.map((name, index) => [name, `${amounts[index]}rem`]))
}

/** The spaces and control heights of a density. */
export function densityScales(density: Density): ThemeExtension {
  if (density === 'normal') return {}
  const { spaces, controls } = DENSITIES[density]
  const spacing = inRem(Object.keys(defaultTheme.spacing).slice(2), spaces)
  const control = inRem(Object.keys(defaultTheme.sizes.control), controls)
  return { spacing, positions: spacing, gaps: spacing, sizes: { control } }
}

/** The radii around a control's. The smallest stop growing, or a checkbox would become a radio. */
export function radiiAround(radius: number): Record<string, string> {
  const px = (factor: number, most = Infinity): string =>
    `${Math.min(Math.round(radius * factor * 2) / 2, most)}px`
  return {
    tiny: px(0.25, 3),
    smaller: px(0.5, 5),
    small: px(0.75),
    normal: px(1),
    large: px(1.5, radius + 6),
    larger: px(2, radius + 12),
    huge: px(3),
    giant: px(4),
  }
}

/** The default shadows in another ink. On dark surfaces they have to be much stronger to show. */
export function shadowsIn(ink: string, colorScheme: 'light' | 'dark'): Record<string, string> {
  const recolor = (_: string, opacity: string): string =>
    colorScheme === 'light'
      ? ink + opacity
      : `#000000${Math.round(70 + 1.9 * parseInt(opacity, 16)).toString(16)}`
  return Object.fromEntries(
    Object.entries(defaultTheme.shadows).map(([name, shadow]) => [
      name,
      shadow.replace(/#\w{6}(\w\w)/g, recolor),
    ]),
  )
}
