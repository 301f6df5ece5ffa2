import { defineRecipe } from '../../../styling/recipe.js'
import { choiceRow, choiceText, EDGE, ON_FILL, rowStyles } from '../choice/choice-styles.js'

export const toggleSwitchRecipe = /* @__PURE__ */ defineRecipe({
  name: 'toggleSwitch',
  base: [
    choiceText,
    choiceRow,
    {
      gap: '0.7em',
      '&:where([data-label-position=start])': {
        flexDirection: 'row-reverse',
        justifyContent: 'space-between',
        gap: 'normal',
        width: 'auto',
      },
    },
  ],
  parts: /* @__PURE__ */ rowStyles({
    indicator: { width: 'calc(2em - 4px)', fontSize: 'round(1.45em, 2px)' },
    input: {
      borderRadius: 'full',
      // It is wide enough for a finger, and may lie at the very edge of the page.
      _before: { insetInline: 0 },
      '&:where(:not(:checked))': {
        backgroundColor: EDGE,
        // A full red track would look as if it were on.
        '&:where([aria-invalid=true])': { backgroundColor: 'danger.highlight' },
        _forcedColors: { backgroundColor: 'Canvas' },
      },
    },
    mark: {
      top: 2,
      insetInlineStart: 2,
      width: 'calc(1em - 4px)',
      height: 'calc(1em - 4px)',
      borderRadius: 'full',
      backgroundColor: 'surface',
      boxShadow: 'flat',
      transitionDuration: 'normal',
      _dark: { backgroundColor: 'font' },
      ':where([aria-invalid=true]) + &': { backgroundColor: EDGE },
      _forcedColors: { backgroundColor: EDGE },
      ':where(:checked) + &': { insetInlineStart: 'calc(1em - 2px)', backgroundColor: ON_FILL },
    },
  }),
  sizes: {
    small: { fontSize: 'smaller', parts: { indicator: { fontSize: 'round(1.25em, 2px)' } } },
    normal: { fontSize: 'small' },
    large: { fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
