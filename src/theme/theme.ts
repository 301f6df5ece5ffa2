/** The step names that all graded scales share. */
type Step =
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

/** The colours of a theme: its schemes, and those of text, surfaces and lines. */
export interface Colors {
  /** The accent: main actions, links and what is selected. */
  primary: ColorScheme
  /** A second accent, for what has to stand apart from the first. */
  secondary: ColorScheme
  /** Greys, for actions and labels that should not draw the eye. */
  neutral: ColorScheme
  /** For notices that need no action. */
  info: ColorScheme
  /** For what has gone well. */
  success: ColorScheme
  /** For what needs care. */
  warning: ColorScheme
  /** For errors, and for actions that destroy. */
  danger: ColorScheme
  /** Body text. */
  font: string
  /** Text of less weight, such as hints. It needs 4.5:1 all the same. */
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
  /** The focus ring, which needs 3:1 against its surroundings. */
  focus: string
  /** The veil behind a modal. */
  backdrop: string
  /** From light to dark in every theme. */
  grey: Record<50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900, string>
}

/** The scales whose tokens become CSS custom properties. */
export interface Scales {
  /** For margins and paddings, those of scrolling too. */
  spacing: Graded
  /** For `inset` and its sides, such as `top`. */
  positions: Graded
  /** For `gap`, `rowGap` and `columnGap`. */
  gaps: Graded
  /** For widths, heights and `flexBasis`. `control` holds the three heights of controls. */
  sizes: Graded & { control: Record<'small' | 'normal' | 'large', string> }
  /** Font stacks, for `fontFamily`. */
  fonts: Record<'body' | 'heading' | 'mono', string>
  /** For `fontSize`. `normal` is that of body text. */
  fontSizes: Graded
  /** For `fontWeight`, from the thinnest to the heaviest. */
  fontWeights: Record<'light' | 'normal' | 'medium' | 'semiBold' | 'bold', number | string>
  /** For `lineHeight`. A number is a multiple of the font's size. */
  lineHeights: Graded<number | string>
  /** For `letterSpacing`, from tight to wide. */
  letterSpacings: Graded
  /** For `color`, `background`, `fill`, `stroke` and every property that ends in `Color`. */
  colors: Colors
  /** For the widths of borders and outlines, and for `outlineOffset`. */
  borderWidths: Graded
  /** For `borderRadius` and its corners. */
  radii: Graded
  /** For `boxShadow`. */
  shadows: Record<'flat' | 'raised' | 'raisedFurther' | 'top' | 'lowered' | 'glowing', string>
  /** For `zIndex` within the page. Overlays lie on the top layer and need none. */
  zIndices: Record<'behind' | 'base' | 'raised' | 'sticky' | 'fixed', number | string>
  /** For `opacity`. `disabled` is that of a control that takes no input. */
  opacities: Graded<number | string> & { disabled: number | string }
  /** For the durations and delays of transitions and animations. */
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
  /** Shows in `data-tinct-theme` and in errors. */
  name: string
  /** Tells the browser how to draw scrollbars and native controls, and turns `_dark` on. */
  colorScheme: 'light' | 'dark'
  /** The widths from which the values of a responsive style hold. */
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
