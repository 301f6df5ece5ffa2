// The few looks that this app adds to the kit's, all from its tokens.
import { Orbit } from 'lucide'
import {
  avatar,
  badge,
  card,
  type Child,
  flex,
  heading,
  type IconNode,
  stack,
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

export function iconTile(icon: IconNode, variant?: 'solid'): HTMLElement {
  return avatar({ icon, variant, shape: 'square', size: 'small', color: 'primary' })
}

export function brand(): HTMLElement {
  return flex(
    { align: 'center', gap: 'smaller' },
    iconTile(Orbit, 'solid'),
    text({ as: 'span', variant: 'strong' }, 'Moonbase Supply'),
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
