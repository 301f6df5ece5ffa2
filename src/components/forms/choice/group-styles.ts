import type { PartedStyle } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing } from '../../shared/styles.js'
import {
  choiceRow,
  choiceText,
  EDGE,
  FILL,
  type InputStyles,
  type RowPart,
  rowStyles,
} from './choice-styles.js'

/** The root of a group of checkboxes or radios. */
export const groupBase: readonly Style[] = [
  choiceText,
  { position: 'relative', display: 'grid', gap: '0.375rem 1.5rem', minWidth: 0 },
]

/** The styles of a group's parts. */
export function groupStyles(
  own: InputStyles,
): Record<RowPart | 'item' | 'empty', Style | readonly Style[]> {
  return { ...rowStyles(own), item: choiceRow, empty: { color: 'fontMuted' } }
}

const card: Style = {
  width: 'auto',
  gap: '0.85em',
  paddingBlock: 'round(0.95em, 2px)',
  paddingInline: 'round(1.15em, 2px)',
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'normal',
  backgroundColor: 'surface',
  _hover: { '&:where(:not([data-readonly], [data-checked]))': { borderColor: 'borderStrong' } },
  _invalid: { borderColor: EDGE },
  _checked: {
    borderColor: FILL,
    backgroundColor:
      'color-mix(in srgb, var(--tinct-choice-accent) 5%, var(--tinct-colors-surface))',
  },
  '&:where(:has([data-part=input]:focus-visible))': focusRing,
}

/** The looks of a group. */
export const groupVariants: Record<'plain' | 'card', PartedStyle<'item' | 'input' | 'label'>> = {
  plain: {
    '&:where([data-orientation=horizontal])': { display: 'flex', flexWrap: 'wrap' },
  },
  card: {
    gap: 'smaller',
    '&:where([data-orientation=horizontal])': {
      gridTemplateColumns: 'repeat(auto-fit, minmax(min(12rem, 100%), 1fr))',
    },
    parts: {
      item: [colorMotion, card],
      input: { _focusVisible: { outlineStyle: 'none' } },
      label: { fontWeight: 'medium' },
    },
  },
}
