import { expect, waitFor } from 'storybook/test'
import {
  box,
  button,
  fade,
  flex,
  h,
  listOf,
  renderEach,
  renderIf,
  rise,
  stack,
  storeOf,
  transition,
} from 'tinct-ui'
import { tile } from '../layout/tile.js'
import type { Meta, Story } from '../story.js'
import { scaleTable } from './scale-table.js'

/** Motion is short, and transitions are skipped for users who ask for less of it. */
export default { title: 'Foundations/Motion' } satisfies Meta

const slide = transition({ from: { opacity: 0, translate: '-1.5rem 0' }, duration: 'large' })

export const Durations: Story = {
  render: () => {
    const moved = storeOf(false)
    return stack(
      { align: 'start' },
      button({ variant: 'outline', onClick: () => moved.set(!moved.current) }, 'Play'),
      scaleTable('durations', (transitionDuration) =>
        box({
          css: {
            width: '1.5rem',
            height: '1.5rem',
            marginInlineStart: () => (moved.current ? 'calc(100% - 1.5rem)' : 'none'),
            borderRadius: 'full',
            backgroundColor: 'primary.main',
            transitionProperty: 'margin',
          },
          style: { transitionDuration },
        }),
      ),
    )
  },
}

/** A region takes a `transition`: `fade`, `rise`, or one of your own. */
export const EnterAndLeave: Story = {
  render: () => {
    const shown = storeOf(true)
    return stack(
      { align: 'start' },
      button({ variant: 'outline', onClick: () => shown.set(!shown.current) }, () =>
        shown.current ? 'Hide' : 'Show',
      ),
      flex(
        { gap: 'small', css: { minHeight: '3.5rem' }, align: 'start' },
        renderIf(shown, () => tile('Fade'), { transition: fade }),
        renderIf(shown, () => tile('Rise'), { transition: rise }),
        renderIf(shown, () => tile('Slide'), { transition: slide }),
      ),
    )
  },
}

/** In a list, each row comes and goes by itself. */
export const ListRows: Story = {
  render: () => {
    const tasks = storeOf([1, 2])
    const { add } = listOf(tasks)
    let last = 2
    return stack(
      { css: { maxWidth: 'small' } },
      flex(
        { gap: 'smaller' },
        button({ onClick: () => add(++last) }, 'Add a task'),
        button(
          { variant: 'ghost', onClick: () => tasks.set(tasks.current.slice(1)) },
          'Finish the first',
        ),
      ),
      stack(
        { as: 'ul', gap: 'smaller' },
        renderEach(tasks, { key: (task) => task, transition: rise }, (task) =>
          h.li(tile('Task ', task)),
        ),
      ),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a task' }))
    const row = canvas.getByText('Task 3').parentElement
    await waitFor(() => expect(row).toHaveStyle({ opacity: '1' }), { timeout: 10_000 })
  },
}
