import { LayoutDashboard, Package, ReceiptText } from 'lucide'
import { appFrame, flex, navBar } from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import { t } from '../../shared/texts.js'
import { router } from '../routes.js'
import { brand } from './looks.js'
import { accountMenu, preferenceMenus } from './menus.js'

function sections(): HTMLElement {
  return navBar({
    label: t('sections'),
    items: [
      { ...router.linkTo('overview'), label: t('overview'), icon: LayoutDashboard },
      { ...router.linkTo('products'), label: t('products'), icon: Package },
      { ...router.linkTo('orders'), label: t('orders'), icon: ReceiptText },
    ],
  })
}

/** The frame of all pages that need a user. */
export function office({ outlet }: PageOf<typeof router, 'office'>): HTMLElement {
  return appFrame(
    {
      brand: brand(),
      actions: accountMenu(),
      navigation: sections,
      navigationFooter: () => flex(preferenceMenus()),
    },
    outlet(),
  )
}
