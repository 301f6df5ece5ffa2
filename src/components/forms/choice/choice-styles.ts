import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing } from '../../shared/styles.js'

/** The fill of what is checked. `choiceColors` sets it and the next two. */
export const FILL = 'var(--tinct-choice-fill)'
/** The colour of a mark on that fill. */
export const ON_FILL = 'var(--tinct-choice-on-fill)'
/** The outline of what is not checked. */
export const EDGE = 'var(--tinct-choice-edge)'

/** Turns the states of one option into the three colours that all its parts are drawn in. */
export const choiceColors: Style = {
  '--tinct-choice-accent': 'var(--tinct-colors-scheme-main)',
  '--tinct-choice-line': 'var(--tinct-colors-borderStrong)',
  '--tinct-choice-shade': '0%',
  '--tinct-choice-fill':
    'color-mix(in srgb, var(--tinct-colors-font) var(--tinct-choice-shade), var(--tinct-choice-accent))',
  '--tinct-choice-edge':
    'color-mix(in srgb, var(--tinct-colors-font) calc(2 * var(--tinct-choice-shade)), var(--tinct-choice-line))',
  '--tinct-choice-on-fill': 'var(--tinct-colors-scheme-mainContrast)',
  cursor: 'pointer',
  touchAction: 'manipulation',
  WebkitTapHighlightColor: 'transparent',
  _hover: { '--tinct-choice-shade': '16%' },
  _active: { '--tinct-choice-shade': '30%' },
  '&:where([data-readonly])': {
    '--tinct-choice-accent': 'var(--tinct-colors-fontMuted)',
    '--tinct-choice-on-fill': 'var(--tinct-colors-surface)',
    '--tinct-choice-shade': '0%',
    cursor: 'default',
  },
  _invalid: {
    '--tinct-choice-accent': 'var(--tinct-colors-danger-main)',
    '--tinct-choice-line': 'var(--tinct-colors-danger-main)',
    '--tinct-choice-on-fill': 'var(--tinct-colors-danger-mainContrast)',
  },
  _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
  _forcedColors: {
    '--tinct-choice-fill': 'Highlight',
    '--tinct-choice-on-fill': 'HighlightText',
    '--tinct-choice-edge': 'ButtonText',
    _disabled: {
      '--tinct-choice-fill': 'GrayText',
      '--tinct-choice-on-fill': 'Canvas',
      '--tinct-choice-edge': 'GrayText',
      color: 'GrayText',
      opacity: 1,
    },
  },
}

/** The text of a checkbox, a switch or a group. */
export const choiceText: Style = { color: 'font', fontFamily: 'body', overflowWrap: 'anywhere' }

/** The `label` that holds an input and its texts. */
export const choiceRow: readonly Style[] = [
  choiceColors,
  {
    display: 'flex',
    alignItems: 'flex-start',
    gap: '0.6em',
    boxSizing: 'border-box',
    width: 'fit-content',
    maxWidth: 'full',
    // Lines and boxes are an even number of pixels high, so that marks sit on whole pixels.
    lineHeight: 'round(1.45em, 2px)',
    paddingBlock: 'max(0px, (1.5rem - 1lh) / 2)',
  },
]

/** It is `1em` high, and centred on the first line of the label. */
const indicator: Style = {
  position: 'relative',
  display: 'block',
  flex: 'none',
  width: '1em',
  height: '1em',
  marginBlock: 'calc((1lh - 1em) / 2)',
  fontSize: 'round(1.15em, 2px)',
  // Keeps the colours below, which are the system's by then.
  forcedColorAdjust: 'none',
  printColorAdjust: 'exact',
}

const input: Style = {
  appearance: 'none',
  position: 'relative',
  display: 'block',
  boxSizing: 'border-box',
  width: 'full',
  height: 'full',
  margin: 0,
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: EDGE,
  backgroundColor: 'surface',
  font: 'inherit',
  cursor: 'inherit',
  // A target for a finger, even with no label.
  _before: { content: '""', position: 'absolute', inset: 'min(0px, (1em - 1.625rem) / 2)' },
  ':where([data-readonly], [data-disabled]) > * > &': { backgroundColor: 'surfaceMuted' },
  _focusVisible: focusRing,
  _forcedColors: { backgroundColor: 'Canvas', outlineColor: 'CanvasText' },
  '&:where(:checked, [type=checkbox]:indeterminate)': {
    borderColor: FILL,
    backgroundColor: FILL,
  },
}

/** What lies on an input and moves with its state: a tick, a dot or a thumb. */
const mark: Style = {
  position: 'absolute',
  pointerEvents: 'none',
  transitionProperty: 'opacity, scale, inset-inline-start, background-color',
  transitionDuration: 'small',
  _motionReduce: { transitionProperty: 'none' },
}

/** The parts of a row. */
export type RowPart = 'indicator' | 'input' | 'mark' | 'text' | 'label' | 'description'

/** What sets a checkbox, a radio and a switch apart. */
export interface InputStyles {
  indicator?: Style
  input: Style
  mark: Style
}

/** The styles of a row's parts, with those of one kind of input laid over them. */
export function rowStyles(own: InputStyles): Record<RowPart, Style | Style[]> {
  return {
    indicator: [indicator, own.indicator ?? {}],
    input: [colorMotion, input, own.input],
    mark: [mark, own.mark],
    text: { display: 'grid', gap: '0.125rem', minWidth: 0 },
    label: {},
    description: { color: 'fontMuted', fontSize: '0.93em', lineHeight: 'round(1.4em, 2px)' },
  }
}

/** The text sizes of the other controls, with an indicator of 14, 16 or 20 pixels. */
export const choiceSizes = {
  small: { fontSize: 'smaller' },
  normal: { fontSize: 'small' },
  large: { fontSize: 'normal', parts: { indicator: { fontSize: 'round(1.25em, 2px)' } } },
} as const
