import { SunMoon } from 'lucide'
import {
  box,
  button,
  container,
  currentTheme,
  flex,
  grid,
  heading,
  mount,
  render,
  stack,
  storeOf,
  text,
  themeChoice,
} from 'tinct-ui'
import { type Account, signUpForm } from './sign-up.js'
import { brand, themes } from './theme.js'

const choice = themeChoice(themes)
const member = storeOf<Account | null>(null)

function themeSwitch(): HTMLElement {
  const isDark = (): boolean => currentTheme.current.colorScheme === 'dark'
  return button({
    variant: 'ghost',
    color: 'neutral',
    icon: SunMoon,
    'aria-label': 'Dark theme',
    'aria-pressed': isDark,
    onClick: () => choice.set(isDark() ? 'light' : 'dark'),
  })
}

function pitch(): HTMLElement {
  return stack(
    { gap: 'small' },
    text({ css: brand.styles.teaser }, 'Early access'),
    heading({ level: 1 }, 'Plan the week in ten minutes'),
    text(
      { variant: 'muted', size: 'large' },
      'Plum turns a pile of notes into a plan that you can keep.',
    ),
  )
}

function card(): HTMLElement {
  return box(
    {
      css: {
        padding: { sm: 'larger', lg: 'gutter' },
        border: '1px solid',
        borderColor: 'border',
        borderRadius: 'larger',
        backgroundColor: 'surface',
      },
    },
    render(member, (account) =>
      account
        ? text({ role: 'alert', size: 'large' }, `Welcome, ${account.name}.`)
        : signUpForm((created) => member.set(created)),
    ),
  )
}

mount(document.body, () =>
  container(
    { as: 'main', css: { maxWidth: 'larger' } },
    flex(
      { justify: 'flex-end', css: { paddingBlock: 'normal', marginBottom: { md: 'giant' } } },
      themeSwitch(),
    ),
    grid({ columns: { sm: 1, md: 2 }, gap: 'huge', align: 'center' }, pitch(), card()),
  ),
)
