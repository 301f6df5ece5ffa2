import { ArrowRight } from 'lucide'
import { button, formControl, h, inputField, stack, storeOf, validation } from 'tinct-ui'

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

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (await account.validate()) onDone(account.current)
  }

  return h.form(
    { noValidate: true, onSubmit: submit },
    stack(
      { gap: 'large' },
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
      button({ type: 'submit', variant: 'glow', size: 'large', endIcon: ArrowRight }, 'Sign up'),
    ),
  )
}
