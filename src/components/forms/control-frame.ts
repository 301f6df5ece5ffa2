import type { Style } from '../../theme/style.js'
import { fairShare } from '../shared/bare-control.js'
import { colorMotion, focusRing, tint } from '../shared/styles.js'

/** The focus ring of a frame lies on its border. */
export const frameFocus: Style = {
  outlineStyle: 'solid',
  outlineWidth: 'large',
  outlineOffset: -1,
}

/** The box around a control that is typed in or opened. */
export const frameBase: readonly Style[] = [
  colorMotion,
  {
    display: 'flex',
    alignItems: 'center',
    gap: 'smaller',
    boxSizing: 'border-box',
    width: 'full',
    minWidth: 0,
    borderStyle: 'solid',
    borderWidth: 'normal',
    borderColor: 'borderStrong',
    borderRadius: 'normal',
    outlineColor: 'focus',
    backgroundColor: 'surface',
    color: 'font',
    fontFamily: 'body',
    lineHeight: 'small',
    _hover: { borderColor: 'fontMuted' },
    '&:where(:has(:autofill))': { backgroundColor: 'primary.highlight' },
    '&:where([data-readonly], [data-disabled])': { backgroundColor: 'surfaceMuted' },
    '&:where([data-severity=success])': { borderColor: 'success.main' },
    '&:where([data-severity=warning])': { borderColor: 'warning.main' },
    _invalid: { borderColor: 'danger.main', outlineColor: 'danger.main' },
    _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
  },
]

/** The heights and text sizes that line a frame up with a button. */
export const frameSizes: Record<'small' | 'normal' | 'large', Style> = {
  small: {
    minHeight: 'control.small',
    paddingInline: '0.625rem',
    borderRadius: 'small',
    fontSize: 'smaller',
  },
  normal: { minHeight: 'control.normal', paddingInline: 'small', fontSize: 'small' },
  large: { minHeight: 'control.large', paddingInline: 'normal', fontSize: 'normal' },
}

/** What stands before or after the input. It leaves that some room, however long it is. */
export const frameAffix: Style = {
  display: 'inline-flex',
  flex: 'none',
  alignItems: 'center',
  color: 'fontMuted',
  whiteSpace: 'nowrap',
  '&:where(:has(> [data-text]))': fairShare,
}

/** A native input inside a frame, which draws the border and the focus ring for it. */
export const bareInput: Style = {
  flex: 1,
  alignSelf: 'stretch',
  width: 'full',
  minWidth: 0,
  margin: 0,
  padding: 0,
  border: 0,
  outline: 0,
  backgroundColor: 'transparent',
  color: 'inherit',
  font: 'inherit',
  textOverflow: 'ellipsis',
  _placeholder: { color: 'fontMuted', opacity: 1 },
  _disabled: { cursor: 'not-allowed' },
  // The browser's own tint would cover only a part of the frame.
  '&:where(:autofill)': {
    backgroundClip: 'text',
    WebkitTextFillColor: 'var(--tinct-colors-font)',
    caretColor: 'font',
  },
  // Phones zoom in on a focused field whose text is under 16px.
  '@media (pointer: coarse)': { fontSize: 'max(1em, 16px)' },
}

/** The place of an icon at the end of a frame. */
export const frameIcon: Style = {
  display: 'inline-flex',
  flex: 'none',
  alignItems: 'center',
  justifyContent: 'center',
  width: 'max(24px, 2em)',
  height: 'max(24px, 2em)',
  marginBlock: 0,
  marginInline: '-tiny',
  color: 'fontMuted',
}

/** Moves the last such place into the frame's padding. */
export const frameEnd: Style = { marginInlineEnd: '-0.45em' }

/** The icon in such a place. */
export const actionIcon: Style = { fontSize: '1.15em' }

/** A button in such a place: one that clears, reveals, steps or opens. */
export const frameButton: readonly Style[] = [
  colorMotion,
  frameIcon,
  {
    padding: 0,
    border: 0,
    borderRadius: 'small',
    backgroundColor: 'transparent',
    font: 'inherit',
    cursor: 'pointer',
    touchAction: 'manipulation',
    WebkitUserSelect: 'none',
    userSelect: 'none',
    _hover: { color: 'font', backgroundColor: /* @__PURE__ */ tint(9) },
    _active: { backgroundColor: /* @__PURE__ */ tint(15) },
    _focusVisible: focusRing,
    _disabled: { cursor: 'not-allowed', _forcedColors: { color: 'GrayText' } },
  },
]
