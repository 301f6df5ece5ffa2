import { Download, Link, Share2 } from 'lucide'
import {
  button,
  type Child,
  drawer,
  flex,
  menu,
  menuDivider,
  menuItem,
  modal,
  stack,
  storeOf,
  submenu,
  text,
  themeScope,
  toast,
  tooltip,
} from 'tinct-ui'
import { dark } from 'tinct-ui/themes'

function shareItems(): Child {
  const copyLink = () => toast({ severity: 'success', duration: 'sticky' }, 'Link copied')
  return [
    menuItem({ icon: Link, closeOnSelect: false, onSelect: copyLink }, 'Copy link'),
    tooltip(
      { trigger: menuItem({ icon: Share2 }, 'Publish'), placement: 'bottom' },
      'Anyone with the link can read it',
    ),
  ]
}

function invoice(): Child {
  return stack(
    { align: 'flex-start' },
    text({ variant: 'muted' }, 'Issued on 3 March to Northwind Traders.'),
    menu({ trigger: button({ variant: 'outline' }, 'Actions') }, () => [
      submenu({ label: 'Share', icon: Share2 }, shareItems),
      menuDivider(),
      menuItem({ icon: Download }, 'Download'),
    ]),
  )
}

function customer(): Child {
  const open = storeOf(false)
  return [
    button({ variant: 'outline', onClick: () => open.set(true) }, 'Open invoice'),
    modal({ title: 'Invoice 1042', open }, invoice),
  ]
}

/** A drawer, a modal, a menu, a submenu, a tooltip and a toast, each opened from the one before. */
export function stackedOverlays(): Child {
  const open = storeOf(false)
  return themeScope(
    dark,
    () =>
      flex(
        button({ onClick: () => open.set(true) }, 'Open customer'),
        drawer({ title: 'Northwind Traders', open }, customer),
      ),
    { css: { padding: 'larger', borderRadius: 'large' } },
  )
}
