import { checkObject } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { aText } from '../core/kinds.js'
import { inject } from '../core/reactive/context.js'
import { type Reactive, read } from '../core/reactive/readable.js'
import { definedNames } from '../theme/extend-theme.js'
import { isPlainObject } from '../theme/scales.js'
import type { Style } from '../theme/style.js'
import type { RecipeOverride, SchemeName, Theme, ThemedOption } from '../theme/theme.js'
import { FixedStyle, type StyleInput } from './compose.js'
import { themeKey } from './live-theme.js'
import { applyScheme } from './values.js'

/** A style for a component's root, with styles for its parts. */
export type PartedStyle<Part extends string> = Style & {
  /** Added to the named parts in this size or variant. */
  parts?: { [P in Part]?: Layered<Style> }
}

/** One style, or several that are laid over each other. */
type Layered<S> = S | readonly Layered<S>[]

/** How a component looks. A theme's `components[name]` is laid over it. */
export interface RecipeDefinition<
  Name extends string,
  Part extends string,
  Variant extends string,
  Size extends string,
> {
  /** The key under a theme's `components`, the root's `data-part`, and part of the class names. */
  name: Name
  /** The root in every look. */
  base?: Layered<Style>
  /** The other parts in every look. */
  parts?: Record<Part, Layered<Style>>
  /** What each size adds to the base, by the name that the `size` prop takes. */
  sizes?: Record<Size, Layered<PartedStyle<NoInfer<Part>>>>
  /** Laid over the size. */
  variants?: Record<Variant, Layered<PartedStyle<NoInfer<Part>>>>
  /** What the props fall back to. The colour scheme is `primary` unless given. */
  defaults?: { variant?: NoInfer<Variant>; size?: NoInfer<Size>; color?: SchemeName }
}

/** The props that choose one of a recipe's looks. */
export interface Look<Variant extends string = string, Size extends string = string> {
  /** One of the recipe's variants, or one that the theme adds. Default: the recipe's. */
  variant?: Reactive<Variant | undefined>
  /** One of the recipe's sizes, or one that the theme adds. Default: the recipe's. */
  size?: Reactive<Size | undefined>
  /** The colour scheme to draw in. Default: the recipe's. */
  color?: Reactive<SchemeName | undefined>
}

/** The props that make an element one part of a component. */
export type PartProps = {
  /** The part's name, for selectors and tests. The root has the recipe's. */
  'data-part': string
  /** The part's style in the chosen look, with the theme's overrides. */
  css: StyleInput
}

/** Gives the props of each part, which follow the look and the theme. */
export type Parts<Part extends string> = (part: Part | 'root') => PartProps

/**
 * Chooses a look. Call it while the component is being made, so that it finds its theme.
 *
 * The theme's options are added here and not by `defineRecipe`, whose result the compiler writes
 * into the package's declarations long before an app has registered its theme.
 */
export interface Recipe<
  Name extends string,
  Part extends string,
  Variant extends string,
  Size extends string,
> {
  (
    look?: Look<Variant | ThemedOption<Name, 'variants'>, Size | ThemedOption<Name, 'sizes'>>,
  ): Parts<Part>
}

type LookOf<R> = R extends (look?: infer L) => unknown ? NonNullable<L> : never

/** The type of a `size` prop for a recipe: its own sizes and those of the app's theme. */
export type SizeOf<R> = LookOf<R>['size' & keyof LookOf<R>]

/** The type of a `variant` prop for a recipe: its own variants and those of the app's theme. */
export type VariantOf<R> = LookOf<R>['variant' & keyof LookOf<R>]

type Layers = RecipeOverride<Layered<PartedStyle<string>>> & { name?: string }
type Options = Layers['variants']

const NO_OVERRIDE: Layers = {}

/** What some layers hold for one part. */
function stylesOf(layers: Layered<PartedStyle<string> | undefined>, part: string): Style[] {
  if (!layers) return []
  if (Array.isArray(layers)) return layers.flatMap((layer: typeof layers) => stylesOf(layer, part))
  const { parts, ...root } = layers as PartedStyle<string>
  return part === 'root' ? [root] : stylesOf(parts?.[part], 'root')
}

/** Settles `scheme.*` now, as a part's styles may be laid over a component of another scheme. */
function withScheme(value: unknown, scheme: string): unknown {
  if (typeof value === 'string')
    return applyScheme(value.replace(/^scheme\./, `${scheme}.`), scheme)
  if (!isPlainObject(value)) return value
  const entries = Object.entries(value).map(([key, inner]) => [key, withScheme(inner, scheme)])
  return Object.fromEntries(entries)
}

function has(options: object | undefined, name: string): boolean {
  return options !== undefined && Object.hasOwn(options, name)
}

/** The styles of a variant or size. One that the recipe lacks stands on the recipe's default. */
function optionStyles(
  kind: 'variant' | 'size',
  name: string | undefined,
  recipe: Layers,
  override: Layers,
): Layered<PartedStyle<string> | undefined>[] {
  if (name === undefined) return []
  const [own, themed]: Options[] = [recipe[`${kind}s`], override[`${kind}s`]]
  if (
    !has(own, name) &&
    !has(themed, name) &&
    !definedNames.has(`.components.${recipe.name}.${kind}s.${name}`)
  ) {
    const known = Object.keys({ ...own, ...themed }).join(', ')
    handleError(new Error(`${recipe.name} has no ${kind} "${name}". It has: ${known}.`))
  }
  const ownName = has(own, name) ? name : (recipe.defaults?.[kind] ?? '')
  return [own?.[ownName], themed?.[has(themed, name) ? name : ownName]]
}

function isScheme(theme: Theme, name: string): boolean {
  return has(theme.colors, name) && has(theme.colors[name as 'primary'], 'main')
}

function schemeIn(theme: Theme, name: string, recipe: Layers): string {
  if (isScheme(theme, name)) return name
  if (!definedNames.has(`.colors.${name}.main`)) {
    const known = Object.keys(theme.colors)
      .filter((key) => isScheme(theme, key))
      .join(', ')
    handleError(
      new Error(
        `${recipe.name} got the color "${name}", which is no colour scheme. It has: ${known}.`,
      ),
    )
  }
  return recipe.defaults?.color ?? 'primary'
}

/** Defines the parts, variants, sizes and defaults of a component. Nothing resolves until used. */
export function defineRecipe<
  Name extends string,
  Part extends string = never,
  Variant extends string = never,
  Size extends string = never,
>(definition: RecipeDefinition<Name, Part, Variant, Size>): Recipe<Name, Part, Variant, Size> {
  checkObject('defineRecipe', 'definition', definition, { name: aText })
  const recipe = definition as Layers
  const { name } = definition
  const resolved = new WeakMap<Layers, Map<string, FixedStyle>>()

  function resolve(theme: Theme, look: Look, part: string): FixedStyle {
    const override = (theme.components as Record<string, Layers | undefined>)[name] ?? NO_OVERRIDE
    const variant = read(look.variant) ?? override.defaults?.variant ?? recipe.defaults?.variant
    const size = read(look.size) ?? override.defaults?.size ?? recipe.defaults?.size
    const color = read(look.color) ?? override.defaults?.color ?? recipe.defaults?.color
    const scheme = schemeIn(theme, color ?? 'primary', recipe)

    let looks = resolved.get(override)
    if (!looks) resolved.set(override, (looks = new Map<string, FixedStyle>()))
    const key = `${part} ${variant} ${size} ${scheme}`
    const known = looks.get(key)
    if (known) return known

    const [ownSize, themedSize] = optionStyles('size', size, recipe, override)
    const [ownVariant, themedVariant] = optionStyles('variant', variant, recipe, override)
    const own = [recipe.base, { parts: recipe.parts }, ownSize, ownVariant]
    const themed = [override.base, { parts: override.parts }, themedSize, themedVariant]
    const styles = stylesOf([own, themed], part).map((style) => withScheme(style, scheme) as Style)
    const prefix = part === 'root' ? `tinct-${name}` : `tinct-${name}-${part}`
    const created = new FixedStyle(styles, prefix, scheme)
    looks.set(key, created)
    return created
  }

  return (look = {}) => {
    const theme = inject(themeKey)
    return (part) => ({
      'data-part': part === 'root' ? name : part,
      css: () => resolve(theme.current, look, part),
    })
  }
}
