import type { Properties } from 'csstype'
import type { Condition } from './conditions.js'
import type { Breakpoint, ColorScheme, RegisteredTheme, ScaleName, Theme } from './theme.js'

type CssProperties = Properties<(string & {}) | number, (string & {}) | number>
type Property = keyof CssProperties

/** The properties that take each scale's tokens. `SCALES` in scales.ts does this at run time. */
interface PropertyScales {
  spacing: Exclude<
    `${'margin' | 'padding' | 'scrollMargin' | 'scrollPadding'}${string}` & Property,
    'marginTrim'
  >
  positions: `inset${string}` | 'top' | 'right' | 'bottom' | 'left'
  gaps: 'gap' | 'rowGap' | 'columnGap'
  sizes:
    | Uncapitalize<`${'' | 'min' | 'max'}${'Width' | 'Height' | 'InlineSize' | 'BlockSize'}`>
    | 'flexBasis'
  fonts: 'fontFamily'
  fontSizes: 'fontSize'
  fontWeights: 'fontWeight'
  lineHeights: 'lineHeight'
  letterSpacings: 'letterSpacing'
  colors: 'color' | 'background' | 'fill' | 'stroke' | `${string}Color`
  borderWidths: `border${string}Width` | 'outlineWidth' | 'outlineOffset'
  radii: `border${string}Radius`
  shadows: 'boxShadow'
  zIndices: 'zIndex'
  opacities: 'opacity'
  durations: `${'transition' | 'animation'}${'Duration' | 'Delay'}`
}

type ScaleOf<P> = { [S in ScaleName]: P extends PropertyScales[S] ? S : never }[ScaleName]

type Paths<Group> = {
  [Key in keyof Group & (string | number)]: Group[Key] extends object
    ? `${Key}.${Paths<Group[Key]>}`
    : `${Key}`
}[keyof Group & (string | number)]

/** The tokens of one scale. In a component, `scheme.*` means the scheme of its `color` prop. */
export type Token<Scale extends ScaleName, T extends Theme = RegisteredTheme> =
  Paths<T[Scale]> | (Scale extends 'colors' ? `scheme.${keyof ColorScheme}` : never)

/** A token together with its scale, such as `colors.primary.main`. */
export type TokenPath<T extends Theme = RegisteredTheme> = {
  [Scale in ScaleName]: `${Scale}.${Token<Scale, T> & string}`
}[ScaleName]

/** CSS that is taken as it is, even where it spells a token. Made by `raw`. */
export type Raw = string & { readonly raw: true }

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

/** The units of a computed length, whose digits the compiler cannot see: `${done}%`. */
type Unit = '' | '%' | 'px' | 'em' | 'rem' | 'ch' | 'lh' | 'vw' | 'vh' | 'dvh' | 'cqi' | 'ms' | 's'

/** Text that cannot be a misspelt token: a number, a hex colour, a function, a list, a string. */
type CssShaped =
  | `${'' | '-'}${Digit | '.'}${string}`
  | `${number}${Unit}`
  | `#${string}`
  | `${string}(${string}`
  | `${string},${string}`
  | `${string} ${'' | '-'}${Digit}${string}`
  | `${'"' | "'"}${string}`

/** The keywords and numbers of a csstype property, without its catch-all for any string. */
type Keywords<Value> = Value extends string ? (string extends Value ? never : Value) : Value

type Scaled<Scale extends ScaleName, Name> = Scale extends 'spacing' | 'positions'
  ? Name | `-${Name & string}` | `${(Name & string) | 'auto'} ${(Name & string) | 'auto'}`
  : Scale extends 'gaps'
    ? Name | `${Name & string} ${Name & string}`
    : Name

/** What property `P` accepts, before responsive and live values. */
export type StyleValue<P extends Property, T extends Theme = RegisteredTheme> = [
  ScaleOf<P>,
] extends [never]
  ? CssProperties[P] | Raw
  : Scaled<ScaleOf<P>, Token<ScaleOf<P>, T>> | Keywords<CssProperties[P]> | CssShaped | Raw

/** A value, or one that changes: a store, another readable, or a function that reads some. */
type Live<Value> =
  | Value
  | {
      /** A readable's present value, which the style follows. */
      readonly current: Value | string | undefined
    }
  | (() => Value | undefined)

/** One value, or one for each breakpoint. A gap takes the value of the next smaller size. */
export type Responsive<Value> = Live<Value> | { [B in Breakpoint]?: Live<Value> }

type Declarations<T extends Theme> = { [P in Property]?: Responsive<StyleValue<P, T>> }
type Conditions<T extends Theme> = { [C in Condition]?: Style<T> }

/** The frames of an animation, by `from`, `to` or percentage. */
export type Frames<T extends Theme = RegisteredTheme> = {
  [offset in 'from' | 'to' | `${string}%`]?: Style<T>
}

/** CSS properties with tokens for values, named conditions, nested selectors and at-rules. */
export interface Style<T extends Theme = RegisteredTheme> extends Declarations<T>, Conditions<T> {
  [customProperty: `--${string}`]: Responsive<string | number> | undefined
  [selector: `${string}&${string}`]: Style<T> | undefined
  [atRule: `@${'media' | 'container' | 'supports' | 'starting-style'}${string}`]:
    Style<T> | undefined
  [animation: `@keyframes ${string}`]: Frames<T> | undefined
}
