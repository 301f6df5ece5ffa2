import { defineRecipe } from '../../../styling/recipe.js'
import { focusRing, tint } from '../../shared/styles.js'

export const formRecipe = /* @__PURE__ */ defineRecipe({
  name: 'form',
  base: {
    position: 'relative',
    display: 'flex',
    flexDirection: 'column',
    gap: 'large',
    minWidth: 0,
    margin: 0,
    '& > :where([data-part=button])': { alignSelf: 'start' },
    '&:where([data-pending]) :where([type=submit])': { opacity: 'large', cursor: 'progress' },
  },
  parts: {
    summary: {
      display: 'flex',
      gap: 'small',
      paddingBlock: 'small',
      paddingInline: 'normal',
      borderStyle: 'solid',
      borderWidth: 'normal',
      borderColor: /* @__PURE__ */ tint(30),
      borderRadius: 'normal',
      backgroundColor: 'scheme.highlight',
      color: 'scheme.highlightContrast',
      fontFamily: 'body',
      fontSize: 'small',
      lineHeight: 'normal',
      overflowWrap: 'anywhere',
      _focusVisible: focusRing,
    },
    summaryIcon: { fontSize: '1.15em', marginTop: '0.15em' },
    summaryTitle: { fontWeight: 'semiBold' },
    errors: { margin: 0, padding: 0, listStyle: 'none' },
    error: { paddingTop: 'tiny' },
    errorLink: {
      borderRadius: 'tiny',
      color: 'inherit',
      textDecorationLine: 'underline',
      textDecorationColor: /* @__PURE__ */ tint(55),
      textUnderlineOffset: '0.2em',
      _hover: { textDecorationColor: 'currentColor' },
      _focusVisible: focusRing,
    },
  },
  defaults: { color: 'danger' },
})
