/** The step names that all graded scales share. */
export type Step =
  'none' | 'tiny' | 'smaller' | 'small' | 'normal' | 'large' | 'larger' | 'huge' | 'giant' | 'full'

/** A scale with a value for each step. */
export type Graded<Value = string> = Record<Step, Value>

/** The mobile-first breakpoints: `sm` is the base, and each other one is a minimum width. */
export type Breakpoint = 'sm' | 'md' | 'lg' | 'xl'

/** The colours that a component's `color` prop stands for. */
export interface ColorScheme {
  /** Fills solid things, and is readable as text on `background` and `surface`. */
  main: string
  /** Text on `main`. */
  mainContrast: string
  /** A quiet tint, for fills that should not shout. */
  highlight: string
  /** Text on `highlight`. */
  highlightContrast: string
}

export interface Colors {
  primary: ColorScheme
  secondary: ColorScheme
  neutral: ColorScheme
  info: ColorScheme
  success: ColorScheme
  warning: ColorScheme
  danger: ColorScheme
  font: string
  fontMuted: string
  /** The page. */
  background: string
  /** Cards and controls. */
  surface: string
  /** Things that float: menus, dialogs, toasts. */
  surfaceRaised: string
  /** Things that recede: table heads, read-only fields. */
  surfaceMuted: string
  /** Hairlines that only divide. */
  border: string
  /** The edge of a control, which needs 3:1 against its surroundings. */
  borderStrong: string
  focus: string
  /** The veil behind a modal. */
  backdrop: string
  /** From light to dark in every theme. */
  grey: Record<50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900, string>
}

/** The scales whose tokens become CSS custom properties. */
export interface Scales {
  spacing: Graded
  positions: Graded
  gaps: Graded
  sizes: Graded & { control: Record<'small' | 'normal' | 'large', string> }
  fonts: Record<'body' | 'heading' | 'mono', string>
  fontSizes: Graded
  fontWeights: Record<'light' | 'normal' | 'medium' | 'semiBold' | 'bold', number | string>
  lineHeights: Graded<number | string>
  letterSpacings: Graded
  colors: Colors
  borderWidths: Graded
  radii: Graded
  shadows: Record<'flat' | 'raised' | 'raisedFurther' | 'top' | 'lowered' | 'glowing', string>
  zIndices: Record<'behind' | 'base' | 'raised' | 'sticky' | 'fixed', number | string>
  opacities: Graded<number | string> & { disabled: number | string }
  durations: Graded
}

export type ScaleName = keyof Scales

/** What a theme changes in one component. `S` is the type of a style. */
export interface RecipeOverride<S = object> {
  /** Added to the root in every look. */
  base?: S
  /** Added to the named parts in every look. */
  parts?: Record<string, S>
  /** Added to the variant of the same name. A new one starts from the default variant. */
  variants?: Record<string, S & { parts?: Record<string, S> }>
  /** Added to the size of the same name. A new one starts from the default size. */
  sizes?: Record<string, S & { parts?: Record<string, S> }>
  /** What the props fall back to. */
  defaults?: { variant?: string; size?: string; color?: string }
}

/** All that decides how the kit looks. Make one with `extendTheme`. */
export interface Theme extends Scales {
  name: string
  /** Tells the browser how to draw scrollbars and native controls, and turns `_dark` on. */
  colorScheme: 'light' | 'dark'
  breakpoints: Record<Breakpoint, string>
  /** Named styles for an app to reuse. */
  styles: object
  /** A `RecipeOverride` for each component to change, by its name. */
  components: object
}

/**
 * Tells the compiler about an app's own theme:
 *
 * ```ts
 * declare module 'tinct-ui' { interface Register { theme: typeof brand } }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps merge into it
export interface Register {}

/** The app's registered theme, or else the base one. */
export type RegisteredTheme = Register extends { theme: infer T extends Theme } ? T : Theme

/** The names of the theme's colour schemes. */
export type SchemeName<T extends Theme = RegisteredTheme> = {
  [Name in keyof T['colors']]: T['colors'][Name] extends ColorScheme ? Name : never
}[keyof T['colors']] &
  string

/** The variants or sizes that the registered theme adds to a component. */
export type ThemedOption<Component extends string, Kind extends 'variants' | 'sizes'> =
  RegisteredTheme['components'] extends Record<Component, Record<Kind, infer Options>>
    ? keyof Options & string
    : never
