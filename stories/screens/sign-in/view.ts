import { Fingerprint, KeyRound } from 'lucide'
import {
  alert,
  button,
  checkbox,
  divider,
  flex,
  form,
  formControl,
  grid,
  h,
  heading,
  inputField,
  link,
  paper,
  renderIf,
  stack,
  storeOf,
  submitButton,
  text,
  token,
} from 'tinct-ui'
import { brand, linkTo } from '../brand.js'

function signInForm(): HTMLElement {
  const login = storeOf({ email: '', password: '', stays: true })
  const wasRefused = storeOf(false)

  // There is no server, so nobody gets in.
  async function onSubmit(): Promise<void> {
    wasRefused.set(false)
    await new Promise((resolve) => setTimeout(resolve, 400))
    wasRefused.set(true)
  }

  return form(
    { store: login, onSubmit },
    renderIf(wasRefused, () => alert({ severity: 'error' }, 'Wrong email or password')),
    formControl(
      { label: 'Email', required: true },
      inputField({
        value: login.at('email'),
        type: 'email',
        autocomplete: 'username',
        placeholder: 'you@example.com',
      }),
    ),
    formControl(
      { label: 'Password', required: true },
      inputField({
        value: login.at('password'),
        type: 'password',
        autocomplete: 'current-password',
      }),
    ),
    flex(
      { align: 'center', justify: 'space-between', wrap: 'wrap', gap: 'smaller' },
      checkbox({ value: login.at('stays') }, 'Stay signed in'),
      link({ ...linkTo('reset'), variant: 'plain', css: { fontSize: 'small' } }, 'Reset password'),
    ),
    submitButton({ css: { width: 'full' } }, 'Sign in'),
  )
}

/** The page that a visitor gets who is not signed in. */
export function signInScreen(): HTMLElement {
  const other = { variant: 'outline', color: 'neutral' } as const
  return stack(
    {
      as: 'main',
      align: 'center',
      justify: 'center',
      gap: 'larger',
      css: {
        boxSizing: 'border-box',
        minHeight: '100dvh',
        padding: 'larger normal',
        backgroundImage: `radial-gradient(60rem 28rem at top, ${token('colors.primary.highlight')}, transparent)`,
      },
    },
    flex(
      { align: 'center', gap: 'small', css: { fontSize: 'large', fontWeight: 'semiBold' } },
      brand(),
    ),
    paper(
      { variant: 'raised', size: 'large', css: { width: 'full', maxWidth: '26em' } },
      stack(
        { gap: 'large' },
        stack(
          { gap: 'tiny' },
          heading({ level: 1, size: 'large' }, 'Welcome back'),
          text({ size: 'small', variant: 'muted' }, 'Sign in to manage your shop'),
        ),
        signInForm(),
        divider('or continue with'),
        grid(
          { columns: 2, gap: 'small' },
          button({ ...other, icon: Fingerprint }, 'Passkey'),
          button({ ...other, icon: KeyRound }, 'SSO'),
        ),
      ),
    ),
    text(
      { size: 'small', variant: 'muted' },
      h.bdi('New to Quayside?'),
      ' ',
      link(linkTo('join'), 'Open a shop'),
    ),
  )
}
