import { Languages, LogOut, SunMoon } from 'lucide'
import {
  avatar,
  button,
  h,
  type IconNode,
  inject,
  menu,
  menuGroup,
  menuItem,
  menuRadioGroup,
  type Reactive,
} from 'tinct-ui'
import { say, t } from '../../shared/texts.js'
import { router } from '../routes.js'
import { preferences, session } from '../services.js'
import { toastFailure } from './notices.js'

const LANGUAGES: Record<string, string> = { en: 'English', de: 'Deutsch' }

const quiet = { variant: 'ghost', color: 'neutral' } as const

function trigger(icon: IconNode, label: Reactive<string>): HTMLElement {
  return button({ ...quiet, icon, 'aria-label': label })
}

export function preferenceMenus(): HTMLElement[] {
  const { theme, language } = inject(preferences)
  return [
    menu({ trigger: trigger(Languages, t('language')) }, () =>
      menuRadioGroup({
        label: t('language'),
        value: language,
        items: Object.keys(LANGUAGES),
        itemFormat: (tag) => LANGUAGES[tag] ?? tag,
      }),
    ),
    menu({ trigger: trigger(SunMoon, t('theme')) }, () =>
      menuRadioGroup({
        label: t('theme'),
        value: theme,
        items: ['system', 'light', 'dark'] as const,
        itemFormat: (name) => say(name),
      }),
    ),
  ]
}

export function accountMenu(): HTMLElement {
  const { user, signOut } = inject(session)
  const name = () => user.current?.name ?? ''
  const summary = () => user.current && `${name()} · ${say(user.current.role)}`

  async function leave(): Promise<void> {
    // The page goes first, so that it can ask about unsaved changes.
    if (await router.navigate('welcome')) await signOut().catch(toastFailure)
  }

  const opener = button(
    {
      ...quiet,
      'aria-label': t('accountMenu', { name }),
      css: { paddingInline: 'tiny', paddingInlineEnd: { md: 'smaller' }, paddingBlock: 0 },
    },
    avatar({ name, size: 'small' }),
    h.span({ css: { display: { sm: 'none', md: 'inline' } } }, name),
  )
  return menu({ trigger: opener, placement: 'bottom-end' }, () =>
    menuGroup({ label: summary }, menuItem({ icon: LogOut, onSelect: leave }, t('signOut'))),
  )
}
