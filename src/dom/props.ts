import type { Properties, SvgPropertiesHyphen } from 'csstype'
import type { Reactive } from '../core/reactive/readable.js'
import type { StyleInput } from '../styling/compose.js'

/** An attribute's value. `null` and `undefined` leave the attribute out. */
export type Attribute<T> = Reactive<T | null | undefined>

// prettier-ignore
type EventName =
  | 'AnimationEnd' | 'AnimationStart' | 'AuxClick' | 'BeforeInput' | 'BeforeToggle' | 'Blur'
  | 'Cancel' | 'CanPlay' | 'Change' | 'Click' | 'Close' | 'CompositionEnd' | 'CompositionStart'
  | 'CompositionUpdate' | 'ContextMenu' | 'Copy' | 'Cut' | 'DblClick' | 'Drag' | 'DragEnd'
  | 'DragEnter' | 'DragLeave' | 'DragOver' | 'DragStart' | 'Drop' | 'Ended' | 'Error' | 'Focus'
  | 'FocusIn' | 'FocusOut' | 'FormData' | 'GotPointerCapture' | 'Input' | 'Invalid' | 'KeyDown'
  | 'KeyUp' | 'Load' | 'LoadedMetadata' | 'LostPointerCapture' | 'MouseDown' | 'MouseEnter'
  | 'MouseLeave' | 'MouseMove' | 'MouseOut' | 'MouseOver' | 'MouseUp' | 'Paste' | 'Pause' | 'Play'
  | 'PointerCancel' | 'PointerDown' | 'PointerEnter' | 'PointerLeave' | 'PointerMove'
  | 'PointerOut' | 'PointerOver' | 'PointerUp' | 'Reset' | 'Scroll' | 'ScrollEnd' | 'Select'
  | 'Submit' | 'TimeUpdate' | 'Toggle' | 'TouchCancel' | 'TouchEnd' | 'TouchMove' | 'TouchStart'
  | 'TransitionEnd' | 'VolumeChange' | 'Wheel'

/** A listener for each event, such as `onKeyDown`. It runs in the scope that made the element. */
export type Listeners<E extends Element> = {
  [Name in EventName as `on${Name}`]?: (
    event: HTMLElementEventMap[Lowercase<Name>] & { currentTarget: E },
  ) => unknown
}

type ClassNames = Attribute<string | false>

/** What every element and every component takes. */
export interface CommonProps<E extends Element = HTMLElement> {
  /** The DOM id. */
  id?: Attribute<string>
  /** Class names, as one text or a list. The kit's own are composed in order. */
  class?: ClassNames | readonly ClassNames[]
  /** Styles, which win over those of `class` and of the component. */
  css?: StyleInput
  /** Inline declarations, for values that are each element's own. They take no tokens. */
  style?: { [P in keyof Properties | `--${string}`]?: Attribute<string | number> }
  /** The ARIA role. */
  role?: Attribute<string>
  /** Called with the element once it has its attributes and children. */
  ref?: (element: E) => void
  /** Any ARIA attribute. A boolean is written as `"true"` or `"false"`. */
  [aria: `aria-${string}`]: Attribute<string | number | boolean>
  /** `true` sets an empty attribute, and `false` none. */
  [data: `data-${string}`]: Attribute<string | number | boolean>
}

/** The DOM properties that mirror an attribute, or that hold a control's state. */
// prettier-ignore
type Mirrored =
  | 'abbr' | 'accept' | 'accessKey' | 'action' | 'allow' | 'alt' | 'autocapitalize'
  | 'autocomplete' | 'autofocus' | 'autoplay' | 'capture' | 'checked' | 'cite' | 'cols' | 'colSpan'
  | 'content' | 'controls' | 'coords' | 'crossOrigin' | 'data' | 'dateTime' | 'decoding'
  | 'default' | 'defaultChecked' | 'defaultValue' | 'dir' | 'dirName' | 'disabled' | 'draggable'
  | 'enctype' | 'enterKeyHint' | 'fetchPriority' | 'formAction' | 'formMethod' | 'formNoValidate'
  | 'formTarget' | 'headers' | 'height' | 'hidden' | 'high' | 'href' | 'hreflang'
  | 'indeterminate' | 'inert' | 'inputMode' | 'kind' | 'label' | 'lang' | 'loading' | 'loop'
  | 'low' | 'maxLength' | 'media' | 'method' | 'minLength' | 'multiple' | 'muted' | 'name'
  | 'noValidate' | 'open' | 'optimum' | 'pattern' | 'placeholder' | 'playsInline' | 'popover'
  | 'poster' | 'preload' | 'readOnly' | 'referrerPolicy' | 'rel' | 'required' | 'reversed'
  | 'rows' | 'rowSpan' | 'scope' | 'selected' | 'shape' | 'size' | 'slot' | 'span' | 'spellcheck'
  | 'src' | 'srclang' | 'srcset' | 'start' | 'tabIndex' | 'target' | 'title' | 'translate'
  | 'type' | 'useMap' | 'value' | 'width' | 'wrap'

/** Attributes whose DOM property has another name or type: its name, and what they take. */
interface Unmirrored {
  for: ['htmlFor', string]
  form: ['form', string]
  list: ['list', string]
  sandbox: ['sandbox', string]
  sizes: ['sizes', string]
  part: ['part', string]
  min: ['min', string | number]
  max: ['max', string | number]
  step: ['step', string | number]
  download: ['download', string | boolean]
  contentEditable: ['contentEditable', boolean | 'plaintext-only']
  popoverTarget: ['popoverTargetElement', string]
}

type HtmlAttributes<E> = { [Name in Mirrored & keyof E]?: Attribute<E[Name]> } & {
  [Name in keyof Unmirrored as Unmirrored[Name][0] extends keyof E ? Name : never]?: Attribute<
    Unmirrored[Name][1]
  >
}

/** The props of an HTML element. */
export type HtmlProps<E extends HTMLElement = HTMLElement> = CommonProps<E> &
  Listeners<E> &
  HtmlAttributes<E>

// prettier-ignore
type SvgGeometry =
  | 'attributeName' | 'begin' | 'clipPathUnits' | 'cx' | 'cy' | 'd' | 'dur' | 'dx' | 'dy' | 'from'
  | 'fx' | 'fy' | 'gradientTransform' | 'gradientUnits' | 'height' | 'href' | 'in' | 'in2'
  | 'markerHeight' | 'markerWidth' | 'maskUnits' | 'mode' | 'offset' | 'operator' | 'orient'
  | 'pathLength' | 'patternTransform' | 'patternUnits' | 'points' | 'preserveAspectRatio' | 'r'
  | 'refX' | 'refY' | 'repeatCount' | 'result' | 'rx' | 'ry' | 'stdDeviation' | 'tabindex'
  | 'textLength' | 'to' | 'transform' | 'type' | 'values' | 'viewBox' | 'width' | 'x' | 'x1'
  | 'x2' | 'xmlns' | 'y' | 'y1' | 'y2'

/** The props of an SVG element. Attributes are spelt as in SVG, such as `stroke-width`. */
export type SvgProps<E extends SVGElement = SVGElement> = CommonProps<E> &
  Listeners<E> & { [Name in SvgGeometry | keyof SvgPropertiesHyphen]?: Attribute<string | number> }
