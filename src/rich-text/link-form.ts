import { button } from '../components/actions/button/button.js'
import { formControl } from '../components/forms/form-control/form-control.js'
import { inputField } from '../components/forms/input-field/input-field.js'
import { storeOf } from '../core/store/store-of.js'
import type { Message } from '../core/validation/message.js'
import type { Child } from '../dom/children.js'
import { h } from '../dom/h.js'
import { isComposing } from '../headless/keys.js'
import * as en from '../i18n/english/index.js'
import { kitText } from '../i18n/kit-texts.js'
import type { Parts } from '../styling/recipe.js'
import { linkAt, setLink } from './commands.js'
import type { Editor } from './editor.js'
import { typedAddress } from './links.js'

/** Adds, changes or removes the link at the selection. It is no `form`, as it may lie in one. */
export function linkForm(
  part: Parts<'linkForm' | 'linkActions'>,
  editor: Editor,
  close: () => void,
): Child {
  const link = linkAt(editor.state.value)
  const text = storeOf(link?.href ?? '')
  const refused = storeOf<string | undefined>(undefined)
  const invalidUrl = kitText('invalidUrl', en.invalidUrl)
  const messages = (): Message[] =>
    refused.current === text.current ? [{ path: '', severity: 'error', text: invalidUrl() }] : []

  function finish(href: string | undefined): void {
    close()
    editor.run(setLink(href))
    editor.focus()
  }

  function apply(): void {
    const href = typedAddress(text.current)
    if (href || !text.current.trim()) finish(href)
    else refused.set(text.current)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return
    event.preventDefault()
    apply()
  }

  return h.div(
    part('linkForm'),
    formControl(
      { label: kitText('linkAddress', en.linkAddress), size: 'small', messages },
      inputField({
        value: text,
        size: 'small',
        dir: 'ltr',
        inputMode: 'url',
        autocapitalize: 'none',
        onKeyDown,
      }),
    ),
    h.div(
      part('linkActions'),
      link &&
        button(
          { size: 'small', variant: 'ghost', color: 'neutral', onClick: () => finish(undefined) },
          kitText('removeLink', en.removeLink),
        ),
      button({ size: 'small', onClick: apply }, kitText('applyLink', en.applyLink)),
    ),
  )
}
