import type { Style } from '../../theme/style.js'
import { overlayMotion } from './motion.js'

/** What a modal and a drawer share. */
export const dialogBase: readonly Style[] = [
  overlayMotion,
  {
    position: 'fixed',
    inset: 0,
    display: 'flex',
    flexDirection: 'column',
    boxSizing: 'border-box',
    padding: 0,
    borderStyle: 'solid',
    borderWidth: 'normal',
    borderColor: 'border',
    outline: 0,
    overflow: 'auto',
    backgroundColor: 'surfaceRaised',
    color: 'font',
    boxShadow: 'top',
    overflowWrap: 'break-word',
    '&::backdrop': {
      animation: 'tinct-enter ease-out',
      animationDuration: 'normal',
      _motionReduce: { animation: 'none' },
      '--tinct-enter-opacity': 0,
      '--tinct-enter-from': 'none',
      backgroundColor: 'backdrop',
    },
    '&:where([data-leaving])::backdrop': {
      animation: 'tinct-leave ease-in forwards',
      animationDuration: 'small',
    },
  },
]

export const dialogParts = {
  header: { flex: 'none', padding: 'larger', paddingBottom: 'smaller', paddingInlineEnd: '3.5rem' },
  title: {
    margin: 0,
    fontFamily: 'heading',
    fontSize: 'large',
    fontWeight: 'semiBold',
    lineHeight: 'small',
    letterSpacing: 'small',
  },
  description: { margin: 0, marginTop: 'tiny', color: 'fontMuted', fontSize: 'small' },
  body: {
    flex: '1 1 auto',
    minHeight: 'control.large',
    boxSizing: 'border-box',
    padding: 'larger',
    paddingTop: 'smaller',
    overflowY: 'auto',
    overscrollBehavior: 'contain',
    fontSize: 'small',
    _focusVisible: {
      outlineStyle: 'solid',
      outlineWidth: 'large',
      outlineColor: 'focus',
      outlineOffset: -2,
    },
    '&:where([data-scrolls])': {
      marginTop: 'smaller',
      paddingTop: 'normal',
      borderTop: '1px solid',
      borderTopColor: 'border',
    },
  },
  footer: {
    display: 'flex',
    flex: 'none',
    flexWrap: 'wrap',
    justifyContent: 'flex-end',
    gap: 'smaller',
    padding: 'normal larger',
    borderTop: '1px solid',
    borderTopColor: 'border',
  },
  closeButton: { position: 'absolute', top: 'large', insetInlineEnd: 'normal' },
} satisfies Record<string, Style>
