import { defineRecipe } from '../../../styling/recipe.js'
import { focusRing } from '../../shared/styles.js'
import { raisedPanel } from '../panel.js'

const collapsed = { gridTemplateRows: '0fr', opacity: 0, scale: 0.96 }

export const toastRecipe = /* @__PURE__ */ defineRecipe({
  name: 'toast',
  base: [
    raisedPanel,
    {
      display: 'flex',
      alignItems: 'flex-start',
      gap: 'small',
      boxSizing: 'border-box',
      marginBlock: 'tiny',
      paddingBlock: 'smaller',
      paddingInline: 'normal smaller',
      borderRadius: 'large',
      lineHeight: 'small',
      pointerEvents: 'auto',
      outline: 0,
      _focusVisible: focusRing,
    },
  ],
  parts: {
    region: {
      position: 'fixed',
      inset: 0,
      display: 'block',
      width: 'auto',
      height: 'auto',
      margin: 0,
      padding: 0,
      border: 0,
      overflow: 'clip',
      backgroundColor: 'transparent',
      pointerEvents: 'none',
      // Forced colours would fill it, and hide the page.
      _forcedColors: { visibility: 'hidden' },
    },
    stack: {
      position: 'absolute',
      insetInline: 'normal',
      display: 'flex',
      flexDirection: 'column',
      maxWidth: 'small',
      marginInline: 'auto',
      visibility: 'visible',
      '&:where([data-placement^=top])': {
        top: 'max(0.75rem, env(safe-area-inset-top))',
        flexDirection: 'column-reverse',
      },
      '&:where([data-placement^=bottom])': { bottom: 'max(0.75rem, env(safe-area-inset-bottom))' },
      '&:where([data-placement$=start])': { marginInlineStart: 0 },
      '&:where([data-placement$=end])': { marginInlineEnd: 0 },
    },
    // Its row grows and shrinks, so that the other toasts glide to their new places.
    item: {
      display: 'grid',
      gridTemplate: '1fr / minmax(0, 1fr)',
      animation: 'tinct-toast-enter cubic-bezier(0.2, 0, 0, 1)',
      animationDuration: 'large',
      '& > *': { minHeight: 0 },
      '&:where([data-leaving])': {
        animationName: 'tinct-toast-leave',
        animationFillMode: 'forwards',
      },
      _motionReduce: { animation: 'none' },
      '@keyframes tinct-toast-enter': { from: collapsed },
      '@keyframes tinct-toast-leave': { to: collapsed },
    },
    icon: {
      marginTop: 'calc((var(--tinct-sizes-control-small) - 1em) / 2)',
      color: 'scheme.main',
      fontSize: '1.3em',
    },
    content: {
      flex: 1,
      minWidth: 0,
      maxHeight: '40vh',
      paddingBlock: 'calc((var(--tinct-sizes-control-small) - 1lh) / 2)',
      overflow: 'auto',
      overflowWrap: 'break-word',
    },
    title: { fontWeight: 'semiBold' },
    message: { ':where([data-part=title]) ~ &': { marginTop: 2, color: 'fontMuted' } },
    action: { flex: 'none', maxWidth: '40%' },
    closeButton: { marginInlineStart: '-tiny' },
  },
})
