import type { Style } from '../../../theme/style.js'

/** Pinned cells lie over others, so every shade of a row is opaque. */
function shaded(percent: number, color = 'surface'): `color-mix(${string})` {
  return `color-mix(in srgb, var(--tinct-colors-font) ${percent}%, var(--tinct-colors-${color}))`
}

/** Any row: of the header, the body or the footer. */
export const tableRow: Style = {
  display: 'grid',
  gridTemplateColumns: 'var(--tinct-table-columns)',
  gridTemplateRows: 'minmax(calc(var(--tinct-table-row) - 1px), auto)',
  boxSizing: 'border-box',
  borderBottomStyle: 'solid',
  borderBottomWidth: 'normal',
  borderBottomColor: 'border',
  backgroundColor: /* @__PURE__ */ shaded(3),
}

const edge: Style = { borderColor: 'border', borderWidth: 0, borderStyle: 'solid' }

/** Any cell. */
export const tableCell: Style = {
  alignContent: 'center',
  boxSizing: 'border-box',
  minWidth: 0,
  paddingInline: 'var(--tinct-table-gap)',
  overflow: 'hidden',
  textAlign: 'start',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
  _focusVisible: {
    outlineStyle: 'solid',
    outlineWidth: 'large',
    outlineColor: 'focus',
    outlineOffset: -2,
    borderRadius: 'smaller',
  },
  '&:where([data-align=center])': { textAlign: 'center' },
  '&:where([data-align=end])': { textAlign: 'end' },
  '&:where([data-added])': { display: 'grid', placeContent: 'center', padding: 0 },
  '&:where([data-pinned])': { position: 'sticky', zIndex: 1, backgroundColor: 'inherit' },
  '&:where([data-pinned=start])': { insetInlineStart: 'var(--tinct-table-inset)' },
  '&:where([data-pinned=end])': { insetInlineEnd: 'var(--tinct-table-inset)' },
  '&:where([data-edge])': edge,
  '&:where([data-edge][data-pinned=start])': { borderInlineEndWidth: 'normal' },
  '&:where([data-edge][data-pinned=end])': { borderInlineStartWidth: 'normal' },
}

export const bodyParts = {
  row: {
    backgroundColor: 'surface',
    ':where([data-striped]) > * > &:where([data-even])': {
      backgroundColor: /* @__PURE__ */ shaded(2.5),
    },
    ':where([data-hover]) > * > &': { _hover: { backgroundColor: /* @__PURE__ */ shaded(5) } },
    ':where([data-clickable]) > * > &': { cursor: 'pointer' },
    _selected: {
      backgroundColor: 'scheme.highlight',
      ':where([data-hover]) > * > &': {
        _hover: { backgroundColor: /* @__PURE__ */ shaded(4, 'scheme-highlight') },
      },
      _forcedColors: {
        forcedColorAdjust: 'none',
        backgroundColor: 'Highlight',
        color: 'HighlightText',
      },
    },
  },
  cell: {
    '&:where([data-wrap], [data-severity])': { paddingBlock: '0.375rem' },
    '&:where([data-wrap])': { whiteSpace: 'normal', overflowWrap: 'anywhere' },
    '&:where([data-editable])': {
      _hover: {
        boxShadow: 'inset 0 0 0 1px var(--tinct-colors-borderStrong)',
        borderRadius: 'smaller',
      },
    },
    '&:where([data-editing])': {
      paddingBlock: 0,
      paddingInline: '0.1875rem',
      _hover: { boxShadow: '0 0 #0000' },
    },
    '&:where([data-editing][data-severity])': { paddingBlock: '0.1875rem' },
  },
  skeleton: {
    display: 'inline-block',
    width: '60%',
    height: '0.75em',
    borderRadius: 'smaller',
    backgroundColor: /* @__PURE__ */ shaded(9),
    verticalAlign: 'middle',
    _forcedColors: { backgroundColor: 'GrayText' },
  },
  message: {
    fontSize: 'tiny',
    lineHeight: 'small',
    whiteSpace: 'normal',
    overflowWrap: 'anywhere',
    ':where([data-editing]) > &': { paddingInline: '0.625rem' },
    '&:where([data-severity=error])': { color: 'danger.main' },
    '&:where([data-severity=warning])': { color: 'warning.main' },
    '&:where([data-severity=success])': { color: 'success.main' },
    '&:where([data-severity=info])': { color: 'info.main' },
  },
  editor: { textAlign: 'start', whiteSpace: 'normal' },
  expander: {
    _rtl: { scale: '-1 1' },
    '& > svg': {
      transitionProperty: 'rotate',
      transitionDuration: 'small',
      _motionReduce: { transitionDuration: 0 },
    },
    _expanded: { '& > svg': { rotate: '90deg' } },
  },
  detail: {
    // It stays in view while the columns scroll sideways.
    position: 'sticky',
    insetInlineStart: 0,
    gridColumn: '1 / -1',
    boxSizing: 'border-box',
    width: 'var(--tinct-table-view)',
    padding: 'normal',
    borderTopStyle: 'solid',
    borderTopWidth: 'normal',
    borderTopColor: 'border',
    backgroundColor: /* @__PURE__ */ shaded(2.5),
    color: 'font',
    cursor: 'auto',
    _focusVisible: tableCell._focusVisible,
    _forcedColors: { forcedColorAdjust: 'auto' },
  },
  progress: {
    position: 'absolute',
    insetInline: 0,
    bottom: 0,
    height: 2,
    backgroundImage:
      'linear-gradient(90deg, transparent, var(--tinct-colors-scheme-main), transparent)',
    backgroundSize: '40% 100%',
    backgroundRepeat: 'no-repeat',
    backgroundPositionX: '50%',
    animation: 'tinct-table-progress var(--tinct-durations-full) linear infinite',
    '@keyframes tinct-table-progress': {
      from: { backgroundPositionX: '-70%' },
      to: { backgroundPositionX: '170%' },
    },
    _motionReduce: { animationName: 'none' },
  },
} satisfies Record<string, Style>
