// The few looks that this app adds to the kit's, all from its tokens.
import { Orbit } from 'lucide'
import {
  badge,
  box,
  card,
  type Child,
  flex,
  h,
  heading,
  icon,
  type IconNode,
  stack,
  styled,
  text,
} from 'tinct-ui'
import type { Order, Product } from '../../shared/model.js'
import { say } from '../../shared/texts.js'

export const hairline = { borderWidth: 'normal', borderColor: 'border' } as const

export function section(title: Child, ...content: Child[]): HTMLElement {
  return card({ as: 'section', title }, content)
}

const STATUS_COLORS = {
  draft: 'warning',
  active: 'success',
  archived: 'neutral',
  open: 'warning',
  paid: 'info',
  shipped: 'success',
  cancelled: 'neutral',
} as const

export function statusBadge(status: Product['status'] | Order['status']): HTMLElement {
  return badge({ color: STATUS_COLORS[status], dot: true }, () => say(status))
}

const tile = styled(box, {
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  width: 'control.small',
  height: 'control.small',
  borderRadius: 'normal',
})

export function iconTile(picture: IconNode): HTMLElement {
  const css = { color: 'primary.highlightContrast', backgroundColor: 'primary.highlight' } as const
  return tile({ css }, icon({ size: 'small' }, picture))
}

export function brand(): HTMLElement {
  const solid = { color: 'primary.mainContrast', backgroundColor: 'primary.main' } as const
  return flex(
    { align: 'center', gap: 'smaller' },
    tile({ css: solid }, icon({ size: 'normal' }, Orbit)),
    h.span(
      { css: { fontWeight: 'semiBold', letterSpacing: 'small', whiteSpace: 'nowrap' } },
      'Moonbase Supply',
    ),
  )
}

export function pageHeader(title: Child, subtitle: Child, ...actions: Child[]): HTMLElement {
  return flex(
    { justify: 'space-between', align: 'center', wrap: 'wrap', gap: 'normal' },
    stack(
      { gap: 'tiny' },
      heading({ level: 1, size: 'larger' }, title),
      text({ as: 'div', variant: 'muted', size: 'small' }, subtitle),
    ),
    actions,
  )
}
