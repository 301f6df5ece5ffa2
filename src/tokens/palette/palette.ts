import type { Oklch } from 'culori/fn'
import type { Colors, ColorScheme } from '../../theme/theme.js'
import { parseColor, toHex, toOklch } from '../color/css-color.js'
import type { ContrastLevel } from '../contrast/pairs.js'
import { Fitter } from './fitter.js'
import { GREY_RAMP, STATUS_HUES, type Tone, TONES, type Tones } from './tones.js'

/** Below this chroma a colour is seen as a grey. */
const GREYISH = 0.03
/** From this chroma on, a brand colour tints greys and highlights in full. */
const VIVID = 0.12
/** How far round the colour wheel `secondary` lies from `primary`. */
const SECONDARY_TURN = 40

type Wishes = Record<keyof ColorScheme, Oklch>

function mapValues<Key extends PropertyKey, From, To>(
  record: Record<Key, From>,
  change: (value: From, key: NoInfer<Key>) => To,
): Record<Key, To> {
  const entries = Object.entries(record) as [Key, From][]
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)])) as never
}

function colorOf([l, c]: Tone, hue: number, vividness = 1): Oklch {
  return { mode: 'oklch', l, c: c * vividness, h: hue }
}

/** A warm grey turns brown at the chroma that only cools a blue one, so it gets half as much. */
function tintAllowance(hue: number): number {
  return 0.75 + 0.25 * Math.cos(((hue - 260) * Math.PI) / 180)
}

/** The brand colour, where it has to change: as near as may be in light, softened in dark. */
function mainWish(brand: Oklch, { accent, neutral }: Tones): Oklch {
  if (brand.c < GREYISH) return { ...brand, l: neutral.main[0] }
  const [lightness, chroma] = accent.main
  const isOnDark = lightness > accent.highlight[0]
  if (!isOnDark) return brand
  return { ...brand, l: Math.max(brand.l, lightness), c: Math.min(brand.c, chroma) }
}

/** All colours of one theme, from an opaque brand colour in hex. */
export function palette(
  brandHex: string,
  colorScheme: 'light' | 'dark',
  { level, greyTint }: { level: ContrastLevel; greyTint: number },
): Omit<Colors, 'focus'> {
  const tones = TONES[colorScheme]
  const brand = toOklch(parseColor(brandHex)!)
  const vividness = Math.min(brand.c / VIVID, 1)
  const greyStrength = 2 * greyTint * vividness * tintAllowance(brand.h)
  const grey = (tone: Tone): Oklch => colorOf(tone, brand.h, greyStrength)
  const ofBrand = (hue: number): Wishes =>
    mapValues(tones.accent, (tone) => colorOf(tone, hue, vividness))

  const wishes = {
    primary: { ...ofBrand(brand.h), main: mainWish(brand, tones) },
    secondary: ofBrand((brand.h + SECONDARY_TURN) % 360),
    neutral: mapValues(tones.neutral, grey),
    ...mapValues(STATUS_HUES, ({ pale, deep }) =>
      mapValues(tones.accent, (tone) =>
        colorOf(tone, colorScheme === 'light' && tone[0] < 0.6 ? deep : pale),
      ),
    ),
  }

  const fitter = new Fitter(colorScheme, level)
  const { font, fontMuted, borderStrong, ...grounds } = tones.greys
  const fitGrey = (tone: Tone, role: string): string => fitter.fit(role, grey(tone))
  const fitRole = (role: keyof ColorScheme): Record<keyof typeof wishes, string> =>
    mapValues(wishes, (wish, scheme) => {
      const path = `${scheme}.${role}`
      const isExact = path === 'primary.main' && fitter.accepts(path, brandHex)
      return isExact ? brandHex : fitter.fit(path, wish[role])
    })

  // From the back to the front. The focus ring is `primary.main`, which passes as text.
  const surfaces = mapValues(grounds, fitGrey)
  const [highlight, mainContrast] = [fitRole('highlight'), fitRole('mainContrast')]
  const inks = mapValues({ font, borderStrong }, fitGrey)
  const [main, highlightContrast] = [fitRole('main'), fitRole('highlightContrast')]
  return {
    ...mapValues(wishes, (_, scheme) => ({
      main: main[scheme],
      mainContrast: mainContrast[scheme],
      highlight: highlight[scheme],
      highlightContrast: highlightContrast[scheme],
    })),
    ...surfaces,
    ...inks,
    fontMuted: fitGrey(fontMuted, 'fontMuted'),
    backdrop: surfaces.backdrop + tones.backdropOpacity,
    grey: mapValues(GREY_RAMP, (tone) => toHex(grey(tone))),
  }
}
