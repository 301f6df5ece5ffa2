import { LogIn } from 'lucide'
import {
  button,
  type Child,
  flex,
  heading,
  inject,
  onCleanup,
  onMount,
  stack,
  text,
} from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import { t } from '../../shared/texts.js'
import { brand } from '../parts/looks.js'
import { preferenceMenus } from '../parts/menus.js'
import { standalone } from '../parts/notices.js'
import { router } from '../routes.js'
import { session } from '../services.js'

export function welcome({ query }: PageOf<typeof router, 'welcome'>): Child {
  const { auth } = inject(session)
  const home = router.href('overview')

  async function signIn(): Promise<void> {
    if (!auth.authenticated.current && !(await auth.start())) return
    // Anyone can write a link to this page, and `visit` refuses to leave the app.
    const goTo = (href: string) => router.visit(href, { replace: true })
    await goTo(query.current.next ?? home).catch(() => goTo(home))
  }

  query.at('next').subscribe((next) => {
    if (next) onMount(signIn)
    // The dialog is the session's, and would outlast a step in the history.
    onCleanup(() => auth.authenticated.current || auth.clear())
  })

  return [
    flex(
      {
        as: 'header',
        justify: 'space-between',
        css: { padding: 'smaller', paddingInlineStart: 'normal' },
      },
      brand(),
      flex(preferenceMenus()),
    ),
    standalone(
      stack(
        { align: 'center', css: { maxWidth: 'large', textAlign: 'center' } },
        heading({ level: 1, size: 'giant' }, t('welcome')),
        text(
          { variant: 'muted', size: 'large', css: { marginBottom: 'normal' } },
          t('welcomeText'),
        ),
        button({ size: 'large', icon: LogIn, onClick: signIn }, t('signIn')),
      ),
    ),
  ]
}
