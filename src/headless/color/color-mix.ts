import { clamp } from '../../core/clamp.js'
import { batch, Signal } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { channelsOf, hexOf } from './css-color.js'

/** A colour as a picker has it: a hue up to 360, and the others up to 100. */
export interface Hsba {
  hue: number
  saturation: number
  brightness: number
  alpha: number
}

/** The hex of a picker's colour. */
export function hexOfHsba({ hue, saturation, brightness, alpha }: Hsba): string {
  const channel = (offset: number): number => {
    const sector = (offset + hue / 60) % 6
    const fall = clamp(Math.min(sector, 4 - sector), 0, 1)
    return (brightness / 100) * (1 - (saturation / 100) * fall)
  }
  return hexOf([channel(5), channel(3), channel(1), alpha / 100])
}

/** Grey has no hue and black no saturation: they keep those of the colour `before`. */
function hsbaOf(hex: string, before: Hsba): Hsba {
  const [red, green, blue, alpha] = channelsOf(hex)
  const most = Math.max(red, green, blue)
  const spread = most - Math.min(red, green, blue)
  let sector = (red - green) / spread + 4
  if (most === red) sector = (green - blue) / spread + 6
  else if (most === green) sector = (blue - red) / spread + 2
  return {
    hue: spread ? (sector % 6) * 60 : before.hue,
    saturation: most ? (spread / most) * 100 : before.saturation,
    brightness: most * 100,
    alpha: alpha * 100,
  }
}

/** The colour of a picker's thumbs, which is finer than the hex that it stands for. */
export interface ColorMix {
  readonly current: () => Hsba
  /** Takes a move of a thumb. */
  readonly change: (channels: Partial<Hsba>) => void
}

/** Binds the thumbs of a picker to a hex value, so that moving one never moves another. */
export function colorMix(value: () => string | null, onChange: (hex: string) => void): ColorMix {
  const mix = new Signal<Hsba>({ hue: 0, saturation: 100, brightness: 100, alpha: 100 })

  function follow(hex: string | null): void {
    if (hex && hex !== hexOfHsba(mix.value)) mix.set(hsbaOf(hex, mix.value))
  }

  watch(value, follow)
  return {
    current: () => mix.get(),
    change(channels) {
      batch(() => {
        mix.set({ ...mix.value, ...channels })
        onChange(hexOfHsba(mix.value))
        // The app may have declined the change.
        follow(value())
      })
    },
  }
}
