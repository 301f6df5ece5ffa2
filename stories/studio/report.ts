import {
  badge,
  box,
  card,
  type Child,
  dataList,
  flex,
  formatNumber,
  type Readable,
  render,
  stack,
  text,
} from 'tinct-ui'
import type { ContrastFailure } from 'tinct-ui/tokens'
import type { Design, Side } from './model.js'

const MOST_FAILURES = 12

function chip(color: string): HTMLElement {
  return box({
    style: { backgroundColor: color },
    css: {
      flex: 'none',
      width: '1.25rem',
      height: '1.25rem',
      borderRadius: 'smaller',
      boxShadow: 'inset 0 0 0 1px #8886',
      forcedColorAdjust: 'none',
    },
  })
}

function failureRow(failure: ContrastFailure): { label: Child; value: Child } {
  const { use, foreground, background, ratio, required } = failure
  return {
    label: [
      text({ size: 'small', css: { color: 'font' } }, use),
      text({ size: 'tiny', variant: 'muted' }, `${foreground} on ${background}`),
    ],
    value: flex(
      { align: 'center', gap: 'tiny', justify: 'flex-end' },
      badge({ color: 'danger' }, formatNumber(ratio), ' of ', formatNumber(required)),
      chip(failure.foregroundColor),
      chip(failure.backgroundColor),
    ),
  }
}

function sideReport({ themes, failures }: Design, side: Side, brand: string): HTMLElement {
  const { main } = themes[side].colors.primary
  const { length } = failures[side]
  const name = side === 'light' ? 'Light' : 'Dark'
  return stack(
    { gap: 'smaller', role: 'group', 'aria-label': `${name} contrast` },
    flex(
      { align: 'center', justify: 'space-between' },
      text({ variant: 'strong' }, name),
      length === 0
        ? badge({ color: 'success', dot: true }, 'All pairs pass')
        : badge({ color: 'danger', dot: true }, `Failing pairs: ${length}`),
    ),
    flex(
      { align: 'center', gap: 'smaller' },
      chip(main),
      text(
        { size: 'small', variant: 'muted' },
        main === brand
          ? `Primary is your colour, ${main}`
          : `Primary is ${main}, in place of ${brand}`,
      ),
    ),
    length > 0 &&
      dataList({
        variant: 'divided',
        size: 'small',
        items: failures[side].slice(0, MOST_FAILURES).map(failureRow),
      }),
    length > MOST_FAILURES &&
      text({ size: 'small', variant: 'muted' }, `These are the worst ${MOST_FAILURES}.`),
  )
}

/** Whether each theme passes, what became of the brand colour, and the worst pairs. */
export function contrastReport(design: Readable<Design>, brand: Readable<string>): HTMLElement {
  return card(
    { title: 'Contrast report', description: 'Text, edges and the focus ring, in every state' },
    render(design, (shown) =>
      stack(
        { gap: 'larger' },
        sideReport(shown, 'light', brand.current),
        sideReport(shown, 'dark', brand.current),
      ),
    ),
  )
}
