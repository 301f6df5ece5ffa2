import { form, formControl, inputField, openModal, storeOf, submitButton } from 'tinct-ui'
import type { User } from '../../shared/model.js'
import { say, t } from '../../shared/texts.js'
import { reasonOf, statusOf } from './notices.js'

interface Account {
  name: string
  password: string
}

/** Asks for an account until `signIn` accepts one. Gives nothing if the user gives up. */
export function askToSignIn(
  signIn: (account: Account) => Promise<User>,
  signal: AbortSignal,
): Promise<User | undefined> {
  const css = { '&::backdrop': { backdropFilter: 'blur(12px)' } } as const
  return openModal<User>(
    { title: t('signIn'), description: t('signInHint'), size: 'small', css },
    (close) => {
      const account = storeOf({ name: '', password: '' })
      signal.addEventListener('abort', () => close())
      return form(
        {
          store: account,
          async onSubmit(value, { setMessages }) {
            try {
              close(await signIn(value))
            } catch (error) {
              if (statusOf(error) !== 401) throw error
              setMessages([{ path: '.password', text: say('wrongPassword') }])
            }
          },
          failureText: reasonOf,
        },
        formControl(
          { label: t('account'), required: true },
          inputField({
            value: account.at('name'),
            autocomplete: 'username',
            autocapitalize: 'none',
          }),
        ),
        formControl(
          { label: t('password'), required: true },
          inputField({
            value: account.at('password'),
            type: 'password',
            autocomplete: 'current-password',
          }),
        ),
        submitButton({ css: { width: 'full' } }, t('signIn')),
      )
    },
  )
}
