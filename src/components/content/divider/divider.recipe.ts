import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'

const line: Style = {
  content: '""',
  flex: 1,
  borderTopStyle: 'solid',
  borderTopWidth: 'normal',
  borderColor: 'border',
}

const upright: Style = {
  borderTopStyle: 'none',
  borderInlineStartStyle: 'solid',
  borderInlineStartWidth: 'normal',
}

export const dividerRecipe = /* @__PURE__ */ defineRecipe({
  name: 'divider',
  base: {
    display: 'flex',
    flex: 'none',
    alignItems: 'center',
    alignSelf: 'stretch',
    color: 'fontMuted',
    fontFamily: 'body',
    fontSize: 'smaller',
    _before: line,
    _after: line,
    '&:where([aria-orientation=vertical])': {
      flexDirection: 'column',
      minHeight: '1em',
      _before: upright,
      _after: upright,
    },
    '&:where([data-align=start])::before, &:where([data-align=end])::after': { display: 'none' },
    '&:where(:not(:empty))': { gap: 'small' },
  },
  parts: { label: { minWidth: 0, textAlign: 'center', overflowWrap: 'break-word' } },
})
