import { type Child, currentTheme, h, render, type Style, styled, type Theme } from 'tinct-ui'

type ScaleName = Exclude<keyof Theme, 'name' | 'colorScheme' | 'styles' | 'components'>

export const caption: Style = { color: 'fontMuted', fontFamily: 'mono', fontSize: 'tiny' }

const table = styled('table', {
  width: 'full',
  tableLayout: 'fixed',
  borderCollapse: 'collapse',
  '& th, & td': {
    display: { sm: 'block', md: 'table-cell' },
    paddingBlock: 'small',
    paddingInline: 0,
    textAlign: 'start',
  },
  '& th': {
    width: '12rem',
    paddingBottom: { sm: 'none', md: 'small' },
    fontSize: 'small',
    fontWeight: 'medium',
  },
  '& tr + tr': { borderTopStyle: 'solid', borderTopWidth: 'normal', borderColor: 'border' },
})

/** The names and values of a scale's tokens, such as `control.small` and `2rem`. */
export function tokensOf(scale: object, prefix = ''): [name: string, value: string][] {
  return Object.entries(scale).flatMap(([name, value]) =>
    typeof value === 'object'
      ? tokensOf(value, `${prefix}${name}.`)
      : [[prefix + name, String(value)]],
  )
}

/** A row for each token of a scale in the live theme. A long value goes below its sample. */
export function scaleTable(scale: ScaleName, sample: (value: string, name: string) => Child) {
  function row([name, value]: [string, string]) {
    const valueText = h.div({ css: [caption, { fontWeight: 'normal' }] }, h.bdi(value))
    const isLong = value.length > 12
    return h.tr(
      h.th({ scope: 'row' }, name, !isLong && valueText),
      h.td(sample(value, name), isLong && valueText),
    )
  }
  return render(
    () => currentTheme.current[scale],
    (tokens) => table({ 'aria-label': scale }, h.tbody(tokensOf(tokens).map(row))),
  )
}
