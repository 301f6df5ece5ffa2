import { box, button, grid, h, heading, paper, stack, text } from 'tinct-ui'
import { tile } from '../layout/tile.js'
import type { Meta, Story } from '../story.js'

/** A style can follow the width of the window, or that of a container. */
export default { title: 'Foundations/Responsive styles' } satisfies Meta

function offer() {
  return box(
    { css: { containerType: 'inline-size' } },
    paper(
      stack(
        {
          css: {
            '@container (min-width: 26em)': {
              flexDirection: 'row',
              alignItems: 'center',
              justifyContent: 'space-between',
            },
          },
        },
        h.div(
          heading({ size: 'small' }, 'Team plan'),
          text({ size: 'small', variant: 'muted' }, 'For up to 20 people.'),
        ),
        button('Upgrade'),
      ),
    ),
  )
}

/** Any property takes a value for each breakpoint. One that is left out takes the next smaller. */
export const ByWindow: Story = {
  render: () =>
    tile(
      {
        css: {
          width: { sm: 'auto', lg: '50%' },
          padding: { sm: 'normal', md: 'huge' },
          fontSize: { sm: 'small', md: 'large' },
          _after: { content: { sm: '"sm"', md: '"md"', lg: '"lg"', xl: '"xl"' } },
        },
      },
      'The widest breakpoint that holds: ',
    ),
}

/** The same card twice: it is a row wherever it has the room. */
export const ByContainer: Story = {
  render: () => grid({ columns: { sm: 1, md: '1fr 2fr' }, align: 'start' }, offer(), offer()),
}
