import {
  box,
  type Child,
  flex,
  formatCurrency,
  formatDate,
  grid,
  h,
  type Style,
  text,
  token,
} from 'tinct-ui'
import type { Sales } from './figures.js'

const axisText = { as: 'span', size: 'tiny', variant: 'muted' } as const

const gridLine: Style = { borderTop: '1px dashed', borderTopColor: 'border' }

/** Revenue over time, as an area in the theme's colours. */
export function revenueChart({ series }: Sales, dates: Intl.DateTimeFormatOptions): Child {
  const highest = Math.max(...series.map((point) => point.revenue))
  const unit = 10 ** Math.floor(Math.log10(highest / 3))
  const step = Math.ceil(highest / 3 / unit) * unit
  const levels = [3, 2, 1, 0].map((index) => index * step)
  const line = series
    .map(({ revenue }, index) => `${index / (series.length - 1)},${1 - revenue / (3 * step)}`)
    .join(' ')
  const marked = [0, 1, 2, 3].map((third) => series[Math.round((third * (series.length - 1)) / 3)])
  const spread = { direction: 'column', justify: 'space-between' } as const

  const area = h.svg(
    {
      viewBox: '0 0 1 1',
      preserveAspectRatio: 'none',
      css: {
        position: 'absolute',
        inset: 0,
        width: 'full',
        height: 'full',
        overflow: 'visible',
        _rtl: { scale: '-1 1' },
      },
    },
    h.polygon({
      points: `0,1 ${line} 1,1`,
      css: { fill: `color-mix(in srgb, ${token('colors.primary.main')} 10%, transparent)` },
    }),
    h.polyline({
      points: line,
      'vector-effect': 'non-scaling-stroke',
      css: { fill: 'none', stroke: 'primary.main', strokeWidth: 2, strokeLinejoin: 'round' },
    }),
  )

  return grid(
    {
      role: 'img',
      'aria-label': 'Revenue has risen over the period',
      columns: 'auto 1fr',
      gap: 'smaller small',
      css: { flex: 1, gridTemplateRows: 'minmax(11rem, 1fr) auto', paddingTop: 'smaller' },
    },
    flex(
      { ...spread, align: 'flex-end' },
      levels.map((level) =>
        text(
          { ...axisText, css: { lineHeight: 0 } },
          formatCurrency(level, 'EUR', { notation: 'compact' }),
        ),
      ),
    ),
    flex(
      { ...spread, css: { position: 'relative' } },
      levels.map(() => box({ css: gridLine })),
      area,
    ),
    flex(
      { justify: 'space-between', css: { gridColumn: 2 } },
      marked.map((point) => text(axisText, formatDate(point?.date, dates))),
    ),
  )
}
