import { defineRecipe } from '../../../styling/recipe.js'

export const dataListRecipe = /* @__PURE__ */ defineRecipe({
  name: 'dataList',
  base: {
    display: 'grid',
    gridTemplateColumns: 'fit-content(45%) minmax(0, 1fr)',
    gap: 'var(--tinct-data-list-gap) 2em',
    margin: 0,
    fontFamily: 'body',
    lineHeight: 'normal',
    overflowWrap: 'break-word',
    '&:where([data-orientation=vertical])': { gridTemplateColumns: 'minmax(0, 1fr)' },
  },
  parts: {
    item: {
      display: 'grid',
      gridColumn: '1 / -1',
      gridTemplateColumns: 'subgrid',
      alignItems: 'baseline',
      rowGap: '0.125rem',
    },
    label: { color: 'fontMuted', fontWeight: 'inherit', overflowWrap: 'anywhere' },
    value: { margin: 0 },
  },
  sizes: {
    small: { '--tinct-data-list-gap': 'var(--tinct-gaps-smaller)', fontSize: 'smaller' },
    normal: { '--tinct-data-list-gap': 'var(--tinct-gaps-small)', fontSize: 'small' },
    large: { '--tinct-data-list-gap': 'var(--tinct-gaps-normal)', fontSize: 'normal' },
  },
  variants: {
    plain: {},
    divided: {
      parts: {
        item: {
          '&:where(:not(:first-child))': {
            paddingTop: 'var(--tinct-data-list-gap)',
            borderTop: '1px solid',
            borderTopColor: 'border',
          },
        },
        value: { ':where(dl:not([data-orientation=vertical])) > * > &': { textAlign: 'end' } },
      },
    },
  },
  defaults: { variant: 'plain', size: 'normal' },
})
