import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing, shade } from '../../shared/styles.js'
import { coveringInput } from '../covering-input.js'

const END = ':where([data-start], [data-end]) > &'
const USABLE_DAY = ':where([data-part=calendar]:not([data-readonly]) :not([aria-disabled])) > &'
const USABLE_END =
  ':where([data-part=calendar]:not([data-readonly]) :is([data-start], [data-end]):not([aria-disabled])) > &'
const INVALID_END = ':where([data-part=calendar][data-invalid] :is([data-start], [data-end])) > &'
const wash = 'color-mix(in srgb, var(--tinct-colors-font) 8%, transparent)'

const quietButton: readonly Style[] = [
  colorMotion,
  {
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    height: 'calc(var(--cell) - 4px)',
    borderRadius: 'small',
    cursor: 'pointer',
    touchAction: 'manipulation',
    _hover: { backgroundColor: wash },
    _disabled: { cursor: 'not-allowed' },
  },
]

const turnButton: readonly (Style | readonly Style[])[] = [
  quietButton,
  {
    gridRow: 1,
    width: 'calc(var(--cell) - 4px)',
    padding: 0,
    border: 0,
    backgroundColor: 'transparent',
    color: 'fontMuted',
    fontSize: '1.15em',
    _hover: { color: 'font' },
    _focusVisible: focusRing,
    '&:where([aria-disabled]:enabled)': { opacity: 'disabled' },
    _rtl: { scale: '-1 1' },
  },
]

export const calendarRecipe = /* @__PURE__ */ defineRecipe({
  name: 'calendar',
  base: {
    '--cell': 'var(--least-cell)',
    position: 'relative',
    display: 'flex',
    flexWrap: 'wrap',
    gap: 'larger',
    width: 'fit-content',
    maxWidth: 'full',
    color: 'font',
    fontFamily: 'body',
    fontVariantNumeric: 'tabular-nums',
    lineHeight: 'small',
    WebkitUserSelect: 'none',
    userSelect: 'none',
    WebkitTapHighlightColor: 'transparent',
    '@media (pointer: coarse)': { '--cell': 'max(2.5rem, var(--least-cell))' },
    _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
  },
  parts: {
    month: { width: 'calc(7 * var(--cell))', maxWidth: 'full' },
    header: {
      display: 'grid',
      gridTemplateColumns: 'var(--cell) minmax(0, 1fr) var(--cell)',
      placeItems: 'center',
    },
    previous: [turnButton, { gridColumn: 1 }],
    next: [turnButton, { gridColumn: 3 }],
    title: {
      display: 'flex',
      gridArea: '1 / 2',
      maxWidth: 'full',
      fontWeight: 'semiBold',
      whiteSpace: 'nowrap',
    },
    jump: [
      quietButton,
      {
        position: 'relative',
        gap: '0.125em',
        minWidth: 0,
        paddingInline: '0.3em',
        '&:where(:has(:focus-visible))': focusRing,
      },
    ],
    jumpText: { overflow: 'hidden', textOverflow: 'ellipsis' },
    jumpIcon: { flex: 'none', color: 'fontMuted', fontSize: '0.85em' },
    jumpList: [
      coveringInput,
      { backgroundColor: 'surfaceRaised', color: 'font', fontSize: '16px' },
    ],
    grid: {
      width: 'full',
      tableLayout: 'fixed',
      borderCollapse: 'separate',
      borderSpacing: '0 2px',
    },
    weekday: {
      height: 'calc(var(--cell) * 0.75)',
      padding: 0,
      color: 'fontMuted',
      fontSize: '0.85em',
      fontWeight: 'medium',
      textAlign: 'center',
    },
    // The cells draw the band of a range, and the numbers in them its ends.
    day: {
      height: 'calc(var(--cell) - 2px)',
      padding: 0,
      outline: 0,
      touchAction: 'manipulation',
      '&:where([data-outside])': { color: 'fontMuted' },
      ':where([data-beside-others]) &:where([data-outside])': { visibility: 'hidden' },
      '&:where([data-in-range])': {
        backgroundColor: 'scheme.highlight',
        color: 'scheme.highlightContrast',
        _forcedColors: { borderBlock: '1px solid Highlight' },
      },
      '&:where([data-start], :first-child)': {
        borderStartStartRadius: 'normal',
        borderEndStartRadius: 'normal',
      },
      '&:where([data-end], :last-child)': {
        borderStartEndRadius: 'normal',
        borderEndEndRadius: 'normal',
      },
      '&:where([data-unavailable])': { textDecoration: 'line-through' },
      ':where([data-part=calendar]:not([data-disabled])) &:where([aria-disabled])': {
        color: 'color-mix(in srgb, var(--tinct-colors-fontMuted) 60%, transparent)',
        cursor: 'not-allowed',
        _forcedColors: { color: 'GrayText' },
      },
    },
    number: {
      position: 'relative',
      display: 'grid',
      placeItems: 'center',
      height: 'calc(var(--cell) - 2px)',
      borderRadius: 'normal',
      [USABLE_DAY]: { cursor: 'pointer', _hover: { backgroundColor: wash } },
      ':where([aria-current]) > &': {
        fontWeight: 'bold',
        _after: {
          content: '""',
          position: 'absolute',
          insetInline: 'calc(50% - 2px)',
          bottom: '10%',
          borderTop: '4px solid',
          borderRadius: 'full',
        },
      },
      ':where(:focus-visible) > &': focusRing,
      ':where(:focus) > &': { zIndex: 'raised' },
      [END]: {
        backgroundColor: 'scheme.main',
        color: 'scheme.mainContrast',
        fontWeight: 'semiBold',
        _forcedColors: {
          forcedColorAdjust: 'none',
          backgroundColor: 'Highlight',
          color: 'HighlightText',
          outlineColor: 'CanvasText',
        },
      },
      [USABLE_END]: {
        '@media (forced-colors: none)': { _hover: { backgroundColor: /* @__PURE__ */ shade(15) } },
      },
      [INVALID_END]: {
        backgroundColor: 'danger.main',
        color: 'danger.mainContrast',
      },
    },
  },
  sizes: {
    small: { '--least-cell': 'var(--tinct-sizes-control-small)', fontSize: 'smaller' },
    normal: { '--least-cell': 'calc(var(--tinct-sizes-control-normal) - 4px)', fontSize: 'small' },
    large: { '--least-cell': 'calc(var(--tinct-sizes-control-large) - 4px)', fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
