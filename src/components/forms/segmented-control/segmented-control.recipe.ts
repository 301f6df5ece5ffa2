import { defineRecipe } from '../../../styling/recipe.js'
import { colorMotion, focusRing } from '../../shared/styles.js'
import { choiceColors, choiceText, FILL, ON_FILL } from '../choice/choice-styles.js'
import { coveringInput } from '../covering-input.js'

export const segmentedControlRecipe = /* @__PURE__ */ defineRecipe({
  name: 'segmentedControl',
  base: [
    choiceText,
    {
      position: 'relative',
      display: 'flex',
      flexWrap: 'wrap',
      gap: 2,
      boxSizing: 'border-box',
      width: 'fit-content',
      maxWidth: 'full',
      padding: 2,
      borderStyle: 'solid',
      borderWidth: 'normal',
      borderColor: 'borderStrong',
      borderRadius: 'normal',
      backgroundColor: 'surface',
      fontWeight: 'medium',
      lineHeight: 'smaller',
      '&:where([data-orientation=vertical])': { flexDirection: 'column', flexWrap: 'nowrap' },
      '&:where([data-readonly], [data-disabled])': { backgroundColor: 'surfaceMuted' },
      '&:where([data-severity=success])': { borderColor: 'success.main' },
      '&:where([data-severity=warning])': { borderColor: 'warning.main' },
      _invalid: { borderColor: 'danger.main' },
      _disabled: { opacity: 'disabled', '& > :where([data-part=item])': { opacity: 1 } },
    },
  ],
  parts: {
    item: [
      choiceColors,
      colorMotion,
      {
        position: 'relative',
        display: 'flex',
        flex: 'auto',
        alignItems: 'center',
        justifyContent: 'center',
        boxSizing: 'border-box',
        // The frame's border and padding take 3px on each side.
        minWidth: 'calc(var(--tinct-segment-height) - 6px)',
        minHeight: 'calc(var(--tinct-segment-height) - 6px)',
        paddingBlock: 'tiny',
        borderRadius: 'calc(var(--tinct-radii-normal) - 3px)',
        backgroundColor:
          'color-mix(in srgb, var(--tinct-colors-font) calc(0.4 * var(--tinct-choice-shade)), transparent)',
        textAlign: 'center',
        WebkitUserSelect: 'none',
        userSelect: 'none',
        printColorAdjust: 'exact',
        _checked: { backgroundColor: FILL, color: ON_FILL, forcedColorAdjust: 'none' },
        '&:where(:has(> :focus-visible))': focusRing,
        '&:where(:focus-within)': { zIndex: 'raised' },
        _forcedColors: { '&:where(:focus-within)': { outlineColor: 'CanvasText' } },
      },
    ],
    input: coveringInput,
    label: { display: 'flex', alignItems: 'center', gap: '0.45em' },
  },
  sizes: {
    small: {
      '--tinct-segment-height': 'var(--tinct-sizes-control-small)',
      borderRadius: 'small',
      fontSize: 'smaller',
      parts: {
        item: { paddingInline: '0.625rem', borderRadius: 'calc(var(--tinct-radii-small) - 3px)' },
      },
    },
    normal: {
      '--tinct-segment-height': 'var(--tinct-sizes-control-normal)',
      fontSize: 'small',
      parts: { item: { paddingInline: '0.875rem' } },
    },
    large: {
      '--tinct-segment-height': 'var(--tinct-sizes-control-large)',
      fontSize: 'normal',
      parts: { item: { paddingInline: '1.125rem' } },
    },
  },
  defaults: { size: 'normal' },
})
