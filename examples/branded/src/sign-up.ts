import { ArrowRight } from 'lucide'
import { form, formControl, inputField, storeOf, submitButton, validation } from 'tinct-ui'

export interface Account {
  name: string
  email: string
  password: string
}

const checkAccount = validation<Account>((account, report) => {
  const { name, email, password } = account.data
  if (!name.trim()) report.error(account.at('name'), 'Enter your name')
  if (!/^\S+@\S+\.\S+$/.test(email))
    report.error(account.at('email'), 'Enter an email address such as ada@example.com')
  if (password.length < 8) report.error(account.at('password'), 'Use at least 8 characters')
  else if (password.length < 12) report.warning(account.at('password'), 'A longer one is safer')
})

export function signUpForm(onDone: (account: Account) => void): HTMLElement {
  const account = storeOf(
    { name: '', email: '', password: '' },
    { id: 'account', validation: checkAccount },
  )

  return form(
    { store: account, onSubmit: onDone },
    formControl(
      { label: 'Name', required: true },
      inputField({ value: account.at('name'), autocomplete: 'name' }),
    ),
    formControl(
      { label: 'Email', required: true },
      inputField({ value: account.at('email'), type: 'email', autocomplete: 'email' }),
    ),
    formControl(
      { label: 'Password', helperText: 'A few unrelated words work well.', required: true },
      inputField({
        value: account.at('password'),
        type: 'password',
        autocomplete: 'new-password',
      }),
    ),
    submitButton(
      { variant: 'glow', size: 'large', endIcon: ArrowRight, css: { width: 'full' } },
      'Sign up',
    ),
  )
}
