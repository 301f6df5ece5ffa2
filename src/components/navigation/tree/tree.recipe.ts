import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { checkboxStyles } from '../../forms/checkbox/checkbox-mark.js'
import { choiceColors, EDGE, FILL } from '../../forms/choice/choice-styles.js'
import { awayRow } from '../../shared/away-row.js'
import { bareControl, hoverWash, innerRing, mirrored, oneLine } from '../../shared/bare-control.js'
import { focusRing } from '../../shared/styles.js'

/** How far a level is indented. However deep it lies, its text keeps some room. */
function indent(level: string): `min(${string})` {
  return `min((var(${level}) - 1) * var(--tinct-tree-step), 60%)`
}

const INDENT = /* @__PURE__ */ indent('--tinct-tree-level')

/** A line down from each open parent. */
const guides: Style = {
  content: '""',
  position: 'absolute',
  insetBlock: 0,
  insetInlineStart: 0,
  width: INDENT,
  backgroundImage:
    'linear-gradient(90deg, transparent 50%, var(--tinct-colors-border) 0 calc(50% + 1px), transparent 0)',
  backgroundSize: 'var(--tinct-tree-step) 100%',
}

const dropLine: Style = {
  content: '""',
  position: 'absolute',
  zIndex: 1,
  insetInlineStart: /* @__PURE__ */ indent('--tinct-tree-drop-level'),
  insetInlineEnd: 0,
  borderTopStyle: 'solid',
  borderTopWidth: 'large',
  borderTopColor: 'scheme.main',
  borderRadius: 'full',
}

const row: Style = {
  position: 'relative',
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  boxSizing: 'border-box',
  minHeight: 'var(--tinct-tree-row)',
  paddingInlineStart: INDENT,
  paddingInlineEnd: 'smaller',
  borderRadius: 'small',
  cursor: 'pointer',
  WebkitUserSelect: 'none',
  userSelect: 'none',
  WebkitTouchCallout: 'none',
  WebkitTapHighlightColor: 'transparent',
  touchAction: 'manipulation',
  _before: guides,
  _rtl: { _before: { scale: '-1 1' } },
  _focusVisible: focusRing,
}

const rowStates: Style = {
  _selected: {
    backgroundColor: 'scheme.highlight',
    color: 'scheme.highlightContrast',
    _before: { opacity: 0 },
    _forcedColors: {
      forcedColorAdjust: 'none',
      backgroundColor: 'Highlight',
      color: 'HighlightText',
      outlineColor: 'HighlightText',
    },
  },
  _disabled: { cursor: 'not-allowed' },
  '&:where([data-dragged])': { opacity: 'disabled' },
  '&:where([data-drop=before])': { _after: { ...dropLine, top: 0 } },
  '&:where([data-drop=after])': { _after: { ...dropLine, bottom: 0 } },
  '&:where([data-drop=inside])': {
    ...focusRing,
    outlineColor: 'scheme.main',
    outlineOffset: -2,
    backgroundColor: 'scheme.highlight',
  },
}

const quiet: Style = { color: 'fontMuted', ':where([aria-selected=true]) &': { color: 'inherit' } }

function sized(row: string, step: string, fontSize: Style['fontSize']): Style {
  return {
    '--tinct-tree-row': row,
    '--tinct-tree-step': step,
    fontSize,
    '@media (pointer: coarse)': {
      '--tinct-tree-row': `calc(${row} + 0.5rem)`,
      '--tinct-tree-step': '2rem',
    },
  }
}

export const treeRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tree',
  base: {
    position: 'relative',
    display: 'flex',
    flexDirection: 'column',
    boxSizing: 'border-box',
    minWidth: 0,
    color: 'font',
    fontFamily: 'body',
    lineHeight: 'round(1.45em, 2px)',
  },
  parts: {
    scroller: {
      position: 'relative',
      flex: '1 1 auto',
      minHeight: 0,
      // However many rows there are, only a screenful can be in view.
      maxHeight: '100dvh',
      overflowX: 'hidden',
      overflowY: 'auto',
      overflowAnchor: 'none',
      scrollBehavior: 'auto',
      scrollbarWidth: 'thin',
      scrollbarColor: 'var(--tinct-colors-borderStrong) transparent',
      outline: 0,
      '&:where([data-dragging])': { cursor: 'grabbing' },
    },
    body: { position: 'relative' },
    gauge: {
      position: 'absolute',
      top: 0,
      insetInline: 0,
      height: 'var(--tinct-tree-row)',
      visibility: 'hidden',
    },
    item: [row, innerRing, hoverWash, rowStates, awayRow],
    toggle: [
      quiet,
      {
        display: 'grid',
        flex: 'none',
        placeItems: 'center',
        width: 'var(--tinct-tree-step)',
        height: 'var(--tinct-tree-row)',
      },
    ],
    chevron: [
      mirrored,
      {
        transitionProperty: 'transform',
        transitionDuration: 'small',
        _motionReduce: { transitionProperty: 'none' },
        ':where([aria-expanded=true]) > * > &': { transform: 'rotate(90deg)' },
      },
    ],
    spinner: { fontSize: '0.9em' },
    content: {
      display: 'flex',
      flex: '1 1 0',
      alignItems: 'center',
      gap: 'smaller',
      minWidth: 0,
      overflowWrap: 'anywhere',
      ':where([aria-disabled=true]) > &': {
        opacity: 'disabled',
        _forcedColors: { color: 'GrayText' },
      },
    },
    checkbox: [
      choiceColors,
      checkboxStyles.input,
      {
        position: 'relative',
        flex: 'none',
        boxSizing: 'border-box',
        width: '1em',
        height: '1em',
        borderStyle: 'solid',
        borderWidth: 'normal',
        borderColor: EDGE,
        backgroundColor: 'surface',
        fontSize: 'round(1.15em, 2px)',
        cursor: 'inherit',
        forcedColorAdjust: 'none',
        _forcedColors: { backgroundColor: 'Canvas' },
        '&:where([data-state])': { borderColor: FILL, backgroundColor: FILL },
      },
    ],
    mark: [
      checkboxStyles.mark,
      {
        position: 'absolute',
        inset: -1,
        width: '1em',
        height: '1em',
        ':where([data-state]) > &': { opacity: 1, scale: '1' },
        ':where([data-state=mixed]) > & > :first-of-type': { display: 'none' },
        ':where([data-state=checked]) > & > :last-of-type': { display: 'none' },
      },
    ],
    icon: [quiet, { fontSize: '1.15em' }],
    label: [oneLine, { flex: 1 }],
    failure: {
      display: 'flex',
      flexWrap: 'wrap',
      columnGap: 'smaller',
      boxSizing: 'border-box',
      width: 'full',
      paddingInlineStart: 'var(--tinct-tree-step)',
      paddingBlockEnd: '0.375rem',
      color: 'danger.main',
      fontSize: '0.93em',
      _forcedColors: { color: 'inherit' },
    },
    retry: [
      bareControl,
      { fontWeight: 'medium', textDecoration: 'underline', textUnderlineOffset: '0.2em' },
    ],
    moveBar: {
      display: 'flex',
      flex: 'none',
      alignItems: 'center',
      marginTop: 'tiny',
      paddingTop: 'tiny',
      borderTopStyle: 'solid',
      borderTopWidth: 'normal',
      borderTopColor: 'border',
    },
    moveName: [oneLine, { flex: 1, paddingInline: 'smaller', color: 'fontMuted' }],
    moveButton: [mirrored, { flex: 'none' }],
    status: {
      display: 'grid',
      flex: 1,
      placeContent: 'center',
      justifyItems: 'center',
      gap: 'small',
      padding: 'larger normal',
      color: 'fontMuted',
      textAlign: 'center',
      overflowWrap: 'anywhere',
    },
  },
  sizes: {
    small: /* @__PURE__ */ sized('1.75rem', '1.5rem', 'smaller'),
    normal: /* @__PURE__ */ sized('2rem', '1.5rem', 'small'),
    large: /* @__PURE__ */ sized('2.5rem', '1.75rem', 'normal'),
  },
  variants: {
    plain: {},
    outline: {
      padding: 'tiny',
      borderStyle: 'solid',
      borderWidth: 'normal',
      borderColor: 'border',
      borderRadius: 'normal',
      backgroundColor: 'surface',
    },
  },
  defaults: { size: 'normal', variant: 'plain' },
})
