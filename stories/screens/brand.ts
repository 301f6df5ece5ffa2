import { Anchor } from 'lucide'
import { avatar, type Child } from 'tinct-ui'

/** The sign and the name of the made-up product that the screens belong to. */
export function brand(): Child {
  const sign = { icon: Anchor, shape: 'square', variant: 'solid', color: 'primary' } as const
  return [avatar({ ...sign, size: 'small' }), 'Quayside']
}

/** The props of a link in a screen, which has no other pages to go to. */
export function linkTo(page: string) {
  return { href: `#${page}`, onClick: (event: Event) => event.preventDefault() }
}
