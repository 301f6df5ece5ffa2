import { styled } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { scaleTable } from './scale-table.js'

/** Edges and depth, in the theme of the toolbar. */
export default { title: 'Foundations/Shape and depth' } satisfies Meta

const plate = styled('div', {
  boxSizing: 'border-box',
  width: '8rem',
  height: '3rem',
  borderRadius: 'normal',
  backgroundColor: 'primary.highlight',
})

export const Radii: Story = {
  render: () =>
    scaleTable('radii', (borderRadius) =>
      plate({
        css: { height: '4.5rem', border: '1px solid', borderColor: 'primary.main' },
        style: { borderRadius },
      }),
    ),
}

export const BorderWidths: Story = {
  render: () =>
    scaleTable('borderWidths', (borderWidth) =>
      plate({ css: { borderStyle: 'solid', borderColor: 'primary.main' }, style: { borderWidth } }),
    ),
}

/** Only things that float cast a shadow. */
export const Shadows: Story = {
  render: () =>
    scaleTable('shadows', (boxShadow) =>
      plate({
        css: { height: '4.5rem', marginBlock: 'small larger', backgroundColor: 'surfaceRaised' },
        style: { boxShadow },
      }),
    ),
}

export const Opacities: Story = {
  render: () =>
    scaleTable('opacities', (opacity) =>
      plate({ css: { backgroundColor: 'primary.main' }, style: { opacity } }),
    ),
}

/** Each blue plate comes before a grey one at `base`. Overlays use the top layer and need none. */
export const ZIndices: Story = {
  name: 'Z-indices',
  render: () =>
    scaleTable('zIndices', (zIndex) =>
      plate(
        { css: { display: 'flex', isolation: 'isolate', backgroundColor: 'transparent' } },
        plate({ css: { backgroundColor: 'primary.main' }, style: { zIndex } }),
        plate({ css: { zIndex: 'base', marginInlineStart: '-huge', backgroundColor: 'grey.400' } }),
      ),
    ),
}
