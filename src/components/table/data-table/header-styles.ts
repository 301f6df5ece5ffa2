import type { Style } from '../../../theme/style.js'
import { focusRing } from '../../shared/styles.js'

export const lineAbove: Style = {
  borderTopStyle: 'solid',
  borderTopWidth: 'normal',
  borderTopColor: 'border',
}

const bareButton: Style = {
  margin: 0,
  padding: 0,
  border: 0,
  borderRadius: 'smaller',
  backgroundColor: 'transparent',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
  touchAction: 'manipulation',
  _focusVisible: { ...focusRing, outlineOffset: -2 },
}

/** A button of one icon in a cell. */
export const quietButton: Style = {
  ...bareButton,
  display: 'inline-grid',
  placeItems: 'center',
  width: 'max(24px, 1.75em)',
  height: 'max(24px, 1.75em)',
  color: 'fontMuted',
  _hover: {
    color: 'font',
    backgroundColor: 'color-mix(in srgb, var(--tinct-colors-font) 9%, transparent)',
  },
}

const dropLine: Style = {
  content: '""',
  position: 'absolute',
  insetBlock: 0,
  borderInlineStart: '2px solid var(--tinct-colors-scheme-main)',
}

export const headerParts = {
  cell: {
    display: 'flex',
    alignItems: 'center',
    gap: '0.125rem',
    overflow: 'visible',
    WebkitUserSelect: 'none',
    userSelect: 'none',
    '&:where(:not([data-pinned]))': { position: 'relative' },
    '&:where([data-align=center])': { justifyContent: 'center' },
    // The title lines up with the numbers, so its icons go before it.
    '&:where([data-align=end])': { flexDirection: 'row-reverse' },
    '&:where([aria-sort], [data-sorted])': { color: 'font' },
    '&:where([data-dragging])': { opacity: 'normal', cursor: 'grabbing' },
    '&:where([data-drop])': { _after: dropLine },
    '&:where([data-drop=before])': { _after: { insetInlineStart: 0 } },
    '&:where([data-drop=after])': { _after: { insetInlineEnd: 0 } },
  },
  title: { minWidth: 0, overflow: 'hidden', textOverflow: 'ellipsis' },
  sortButton: {
    ...bareButton,
    display: 'flex',
    flexDirection: 'inherit',
    alignSelf: 'stretch',
    alignItems: 'center',
    justifyContent: 'inherit',
    gap: 'tiny',
    minWidth: 0,
    whiteSpace: 'inherit',
    _hover: { color: 'font' },
    // All of the header takes the click.
    _before: { content: '""', position: 'absolute', inset: 0 },
  },
  sortMark: {
    display: 'inline-flex',
    flex: 'none',
    alignItems: 'center',
    fontSize: 'tiny',
    '& > svg': { fontSize: 'small' },
    ':where([data-sorted]) > * > &': { color: 'scheme.main' },
    ':where([data-sorted=desc]) > * > & > svg': { rotate: '180deg' },
    // Until the column is sorted, the arrow is a hint for the pointer and the focus.
    ':where(:not([data-sorted], :hover, :focus-visible, :has(:focus-visible))) > * > &': {
      opacity: 0,
    },
  },
  tools: {
    display: 'flex',
    flex: '1 0 auto',
    flexDirection: 'inherit',
    marginInline: '-0.375rem',
  },
  toolButton: {
    position: 'relative',
    '&:where([aria-haspopup=menu])': {
      marginInlineStart: 'auto',
      ':where([data-align=end]) > * > &': { marginInline: '0 auto' },
      '@media (hover: hover)': {
        ':where(:not(:hover, :focus-within)) > * > &:where([aria-expanded=false])': { opacity: 0 },
      },
    },
    '&:where([data-active])': {
      backgroundColor: 'scheme.highlight',
      color: 'scheme.highlightContrast',
      '& > svg': { fill: 'currentColor' },
    },
  },
  resizer: {
    position: 'absolute',
    zIndex: 1,
    insetBlock: 0,
    insetInlineEnd: -4,
    width: 8,
    cursor: 'col-resize',
    touchAction: 'none',
    _before: {
      content: '""',
      position: 'absolute',
      insetBlock: '28%',
      insetInlineStart: 3,
      borderInlineStart: '1px solid var(--tinct-colors-border)',
    },
    ':where(:last-of-type) > &': {
      insetInlineEnd: 0,
      _before: { insetInlineStart: 7, borderColor: 'transparent' },
    },
    ':where([data-pinned=end]) > &': { insetInline: '-4px auto', _before: { insetInlineStart: 3 } },
    ':where([data-edge]) > &': { _before: { borderColor: 'transparent' } },
    '&:where(:hover, [data-dragging])': {
      _before: { insetBlock: 0, marginInlineStart: -1, borderWidth: 2, borderColor: 'scheme.main' },
    },
  },
} satisfies Record<string, Style>
