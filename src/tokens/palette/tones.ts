import type { Colors, ColorScheme } from '../../theme/theme.js'

/** An OKLCH lightness and chroma. The hue comes from the brand colour or from the scheme. */
export type Tone = readonly [lightness: number, chroma: number]

type GreyRole = Exclude<keyof Colors, keyof typeof STATUS_HUES | SchemeOfBrand | 'focus' | 'grey'>
type SchemeOfBrand = 'primary' | 'secondary' | 'neutral'

/** What a palette aims for, before contrast has its say. */
export interface Tones {
  greys: Record<GreyRole, Tone>
  accent: Record<keyof ColorScheme, Tone>
  neutral: Record<keyof ColorScheme, Tone>
  backdropOpacity: string
}

/** A status keeps its meaning under every brand. Dark yellow is olive, so a warning leans to red. */
export const STATUS_HUES = {
  info: { pale: 238, deep: 244 },
  success: { pale: 158, deep: 155 },
  warning: { pale: 80, deep: 46 },
  danger: { pale: 15, deep: 22 },
}

export const GREY_RAMP: Record<keyof Colors['grey'], Tone> = {
  50: [0.985, 0.003],
  100: [0.964, 0.006],
  200: [0.913, 0.011],
  300: [0.833, 0.018],
  400: [0.712, 0.026],
  500: [0.583, 0.031],
  600: [0.492, 0.031],
  700: [0.394, 0.029],
  800: [0.294, 0.025],
  900: [0.227, 0.02],
}

export const TONES: Record<'light' | 'dark', Tones> = {
  light: {
    greys: {
      background: [0.985, 0.003],
      surface: [1, 0],
      surfaceRaised: [1, 0],
      surfaceMuted: [0.964, 0.006],
      border: [0.913, 0.011],
      backdrop: [0.196, 0.017],
      font: [0.227, 0.02],
      fontMuted: [0.492, 0.031],
      borderStrong: [0.65, 0.028],
    },
    accent: {
      main: [0.52, 0.19],
      mainContrast: [1, 0],
      highlight: [0.953, 0.03],
      highlightContrast: [0.41, 0.15],
    },
    neutral: {
      main: [0.35, 0.028],
      mainContrast: [1, 0],
      highlight: [0.949, 0.007],
      highlightContrast: [0.285, 0.024],
    },
    backdropOpacity: '73',
  },
  dark: {
    greys: {
      background: [0.182, 0.013],
      surface: [0.219, 0.018],
      surfaceRaised: [0.253, 0.022],
      surfaceMuted: [0.281, 0.023],
      border: [0.329, 0.027],
      backdrop: [0.107, 0.009],
      font: [0.949, 0.008],
      fontMuted: [0.738, 0.026],
      borderStrong: [0.555, 0.031],
    },
    accent: {
      main: [0.76, 0.14],
      mainContrast: [0.21, 0.055],
      highlight: [0.305, 0.06],
      highlightContrast: [0.875, 0.075],
    },
    neutral: {
      main: [0.867, 0.018],
      mainContrast: [0.205, 0.016],
      highlight: [0.31, 0.024],
      highlightContrast: [0.934, 0.01],
    },
    backdropOpacity: 'a6',
  },
}
