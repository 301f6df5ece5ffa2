import type { Reactive } from '../core/reactive/readable.js'
import type { Child } from '../dom/children.js'
import type { CommonProps } from '../dom/props.js'
import type { ControlStates } from '../headless/field/control.js'
import type { FormEntryProps } from '../headless/field/form-inputs.js'
import type { ValueProps } from '../headless/field/value.js'
import type { Look, SizeOf } from '../styling/recipe.js'
import type { Coordinates } from './coordinates.js'
import type { locationFieldRecipe } from './location-field.recipe.js'

/** Where the pictures of a map come from. */
export interface MapTiles {
  /** An address with `{z}`, `{x}` and `{y}` in it, or a function that gives each tile's. */
  url: string | ((tile: { x: number; y: number; z: number }) => string)
  /** The highest zoom that has tiles. Beyond it they are enlarged. */
  maxZoom?: number
}

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface LocationFieldProps
  extends
    CommonProps<HTMLInputElement>,
    ValueProps<Coordinates | null>,
    ControlStates,
    FormEntryProps {
  /** The pictures of the map. Without them, nothing is requested. */
  tiles?: Reactive<MapTiles | undefined>
  /** Shapes in GeoJSON, drawn in the theme's colours. */
  geoJson?: Reactive<{ readonly type: string } | undefined>
  /** The credit that the tiles or shapes ask for, shown on the map. */
  attribution?: Child
  /** Where the map starts while there is no value. Default: around the shapes, or the world. */
  center?: Coordinates
  /** The zoom that it starts with. Default: one that fits the shapes, or else 13 at a place. */
  zoom?: number
  /**
   * How far out users can zoom.
   * @default 0
   */
  minZoom?: number
  /**
   * How far in users can zoom.
   * @default 19
   */
  maxZoom?: number
  /**
   * The height of the map and of the input above it.
   * @default 'normal'
   */
  size?: SizeOf<typeof locationFieldRecipe>
  /**
   * The colour scheme of the pin and the shapes.
   * @default 'primary'
   */
  color?: Look['color']
}
