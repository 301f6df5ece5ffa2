import { box, flex, formatCurrency, formatDate, h, styled } from 'tinct-ui'
import type { Summary } from '../../shared/model.js'
import { hairline } from './looks.js'

const STEP = 5000
const LABEL_HEIGHT = '1.75rem'

const label = styled('span', {
  color: 'fontMuted',
  fontSize: 'tiny',
  lineHeight: 'none',
  whiteSpace: 'nowrap',
})

const bar = styled('span', {
  width: 'full',
  borderRadius: 'smaller',
  borderEndStartRadius: 'none',
  borderEndEndRadius: 'none',
  backgroundColor: 'primary.main',
  _forcedColors: { backgroundColor: 'CanvasText' },
})

function gridLine(amount: number): HTMLElement {
  return flex(
    { align: 'center', gap: 'smaller', css: { height: 0 } },
    label(
      { css: { width: '3.5rem', textAlign: 'end' } },
      formatCurrency(amount, 'EUR', { notation: 'compact' }),
    ),
    box({ css: { ...hairline, flex: 1, borderTopStyle: 'solid' } }),
  )
}

function column({ start, revenue }: Summary['weeks'][number], top: number): HTMLElement {
  const amount = formatCurrency(revenue, 'EUR', { maximumFractionDigits: 0 })
  return flex(
    {
      as: 'li',
      direction: 'column',
      align: 'center',
      justify: 'flex-end',
      css: { position: 'relative', flex: 1, '&:not(:nth-child(3n + 2)) > time': { opacity: 0 } },
    },
    h.time(
      { dateTime: start, css: { position: 'absolute', top: '100%' } },
      label(formatDate(start, { month: 'short', day: 'numeric' })),
    ),
    bar({
      role: 'img',
      'aria-label': amount,
      title: amount,
      style: { height: `${(100 * revenue) / top}%` },
    }),
  )
}

/** A bar for each week. Screen readers get it as a list of dates and amounts. */
export function revenueChart(weeks: Summary['weeks']): HTMLElement {
  const steps = Math.ceil(Math.max(1, ...weeks.map(({ revenue }) => revenue)) / STEP)
  const amounts = Array.from({ length: steps + 1 }, (_, step) => step * STEP)
  return box(
    {
      css: {
        position: 'relative',
        flex: 1,
        minHeight: '14rem',
        marginTop: 'smaller',
        marginBottom: LABEL_HEIGHT,
      },
    },
    flex(
      {
        'aria-hidden': true,
        direction: 'column-reverse',
        justify: 'space-between',
        css: { position: 'absolute', inset: 0 },
      },
      amounts.map(gridLine),
    ),
    flex(
      {
        as: 'ol',
        gap: { sm: 'tiny', md: 'small' },
        css: { position: 'absolute', inset: 0, insetInlineStart: '4.25rem' },
      },
      weeks.map((week) => column(week, steps * STEP)),
    ),
  )
}
