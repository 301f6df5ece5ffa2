import { LayoutDashboard, Package, ReceiptText } from 'lucide'
import { box, button, container, flex, type IconNode, styled } from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import { t } from '../../shared/texts.js'
import { router } from '../routes.js'
import { brand, hairline } from './looks.js'
import { accountMenu, preferenceMenus } from './menus.js'

/** A bar across a phone's screen, and a column beside the page on a wider one. */
const sidebar = styled('header', {
  ...hairline,
  display: 'grid',
  gridTemplateColumns: { sm: '1fr auto', md: '1fr' },
  gridTemplateRows: { md: 'auto 1fr auto' },
  gap: { sm: 'smaller', md: 'large' },
  position: { md: 'sticky' },
  top: 0,
  boxSizing: 'border-box',
  height: { md: '100dvh' },
  padding: { sm: 'smaller', md: 'small' },
  borderBottomStyle: { sm: 'solid', md: 'none' },
  borderInlineEndStyle: { md: 'solid' },
  backgroundColor: 'surface',
})

function navLink(name: 'overview' | 'products' | 'orders', icon: IconNode): HTMLElement {
  return button(
    {
      ...router.linkTo(name),
      icon,
      variant: 'ghost',
      color: 'neutral',
      css: {
        flex: { sm: 'auto', md: 'none' },
        justifyContent: { md: 'flex-start' },
        gap: { md: 'small' },
        paddingInline: { sm: 'tiny', md: 'small' },
        '&[aria-current]': {
          color: 'primary.highlightContrast',
          backgroundColor: 'primary.highlight',
          _forcedColors: { textDecorationLine: 'underline' },
        },
      },
    },
    t(name),
  )
}

function skipLink(): HTMLElement {
  const css = {
    position: 'fixed',
    top: 'small',
    insetInlineStart: 'small',
    zIndex: 'fixed',
  } as const
  return button(
    { href: '#content', css: [css, { '&:not(:focus)': { translate: '0 -200%' } }] },
    t('skip'),
  )
}

/** The frame of all pages that need a user. */
export function office({ outlet }: PageOf<typeof router, 'office'>): HTMLElement {
  return box(
    { css: { display: { md: 'grid' }, gridTemplateColumns: '15rem minmax(0, 1fr)' } },
    sidebar(
      skipLink(),
      flex(
        {
          align: 'center',
          css: { paddingInline: { sm: 'smaller', md: 'tiny' }, paddingTop: { md: 'small' } },
        },
        brand(),
      ),
      flex(
        {
          as: 'nav',
          'aria-label': t('sections'),
          direction: { md: 'column' },
          gap: 'tiny',
          css: { gridArea: { sm: '2 / 1 / 3 / 3', md: 'auto' } },
        },
        navLink('overview', LayoutDashboard),
        navLink('products', Package),
        navLink('orders', ReceiptText),
      ),
      flex(accountMenu(), preferenceMenus()),
    ),
    container(
      {
        as: 'main',
        id: 'content',
        css: {
          display: 'flex',
          flexDirection: 'column',
          gap: 'larger',
          paddingBlock: { sm: 'larger', md: 'huge' },
        },
      },
      outlet(),
    ),
  )
}
