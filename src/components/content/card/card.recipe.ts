import { defineRecipe } from '../../../styling/recipe.js'
import { colorMotion, focusRing } from '../../shared/styles.js'
import { surface, surfaceSizes, surfaceVariants } from '../paper/surface.js'

const PADDING = 'var(--tinct-surface-padding)'

export const cardRecipe = /* @__PURE__ */ defineRecipe({
  name: 'card',
  base: [
    surface,
    colorMotion,
    {
      position: 'relative',
      display: 'flex',
      flexDirection: 'column',
      '&:where([data-linked])': {
        _hover: { borderColor: 'borderStrong', boxShadow: 'raised' },
        // Other controls lie above the link that covers the card.
        '& :where(a, button, input, label, select, textarea):where(:not([data-part=titleLink]))': {
          position: 'relative',
        },
      },
    },
  ],
  parts: {
    media: {
      overflow: 'hidden',
      borderStartStartRadius: 'inherit',
      borderStartEndRadius: 'inherit',
      '& > :where(img, svg, video)': { display: 'block', width: 'full', objectFit: 'cover' },
    },
    header: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'flex-start',
      gap: 'small',
      padding: PADDING,
      '&:where(:not(:last-child))': { paddingBottom: 'normal' },
    },
    titles: {
      display: 'grid',
      flex: '1 1 9rem',
      alignSelf: 'center',
      gap: '0.125rem',
      minWidth: 0,
    },
    title: { minWidth: 0 },
    titleLink: {
      outline: 0,
      color: 'inherit',
      textDecoration: 'none',
      _after: { content: '""', position: 'absolute', inset: 0, borderRadius: 'large' },
      _focusVisible: { _after: focusRing },
    },
    description: { minWidth: 0, margin: 0, color: 'fontMuted', fontSize: 'small' },
    actions: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      gap: 'smaller',
      minWidth: 0,
    },
    body: {
      display: 'flex',
      flex: '1 1 auto',
      flexDirection: 'column',
      gap: 'normal',
      padding: PADDING,
      fontSize: 'small',
      ':where([data-part=header]) + &': { paddingTop: 0 },
      '&:where([data-flush])': {
        gap: 0,
        padding: 0,
        overflow: 'hidden',
        _first: { borderStartStartRadius: 'inherit', borderStartEndRadius: 'inherit' },
        _last: { borderEndStartRadius: 'inherit', borderEndEndRadius: 'inherit' },
      },
    },
    footer: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      justifyContent: 'flex-end',
      gap: 'smaller',
      marginTop: 'auto',
      paddingBlock: 'small',
      paddingInline: PADDING,
      borderTop: '1px solid',
      borderTopColor: 'border',
      fontSize: 'small',
      overflowWrap: 'anywhere',
    },
  },
  sizes: surfaceSizes,
  variants: surfaceVariants,
  defaults: { variant: 'outline', size: 'normal' },
})
