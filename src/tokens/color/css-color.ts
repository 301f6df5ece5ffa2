import {
  clampChroma,
  type Color,
  converter,
  formatHex,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  type Oklch,
  parse,
  useMode,
} from 'culori/fn'

let knowsCssSpaces = false

/** Teaches culori the colour spaces of CSS. On first use, because an import must do nothing. */
function learnCssSpaces(): void {
  if (knowsCssSpaces) return
  knowsCssSpaces = true
  const rgbSpaces = [modeRgb, modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020]
  const others = [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeXyz50, modeXyz65]
  for (const mode of [...rgbSpaces, ...others]) useMode(mode)
}

/** Reads a colour that stands for itself: hex, a name, or a function of numbers. */
export function parseColor(text: string): Color | undefined {
  learnCssSpaces()
  try {
    return parse(text.trim().toLowerCase())
  } catch {
    // culori throws on some functions that are cut short.
    return undefined
  }
}

/** A colour's lightness, chroma and hue. Greys have hue 0. */
export function toOklch(color: Color): Oklch & { h: number } {
  learnCssSpaces()
  const { l = 0, c = 0, h = 0 } = converter('oklch')(color)
  return { mode: 'oklch', l, c, h }
}

/** The sRGB colour of the same lightness and hue, with as much of the chroma as fits. */
export function toHex(color: Color): string {
  learnCssSpaces()
  return formatHex(clampChroma(color, 'oklch'))
}
