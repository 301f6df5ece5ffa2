import { CircleAlert } from 'lucide'
import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { FormError } from '../../../headless/field/form-errors.js'
import type { Form } from '../../../headless/field/form-options.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { renderPlaces } from '../../shared/render-places.js'
import { formRecipe } from './form.recipe.js'

/** What a form shows above its fields when a submit is stopped. */
export interface SummaryProps {
  /**
   * Lists all errors above the fields, each a link to its control. Without it, only those are
   * listed that no field shows.
   * @default false
   */
  errorSummary?: Reactive<boolean | undefined>
  /** What to say when a submit has failed, given what was thrown. */
  failureText?: (error: unknown) => Child
}

/** The box above a form's fields that says why it was not sent. */
export function formSummary(state: Form, { errorSummary, failureText }: SummaryProps): Node {
  const part = formRecipe()
  const errorCount = kitText('errorCount', en.errorCount)
  const errorOfField = kitText('errorOfField', en.errorOfField)
  const submitFailed = kitText('submitFailed', en.submitFailed)
  const listed = derived(() =>
    state.errors.current.filter((error) => read(errorSummary) || !error.isShown),
  )

  function title(): Child {
    const failure = state.failure.current
    if (!failure) return errorCount()(listed.current.length)
    return failureText?.(failure.error) ?? submitFailed()
  }

  function errorView({ text, control }: FormError): Child {
    if (!control) return text
    function follow(event: Event): void {
      // The address stays as it is, for a router, and the link works in a shadow root.
      event.preventDefault()
      control?.focus()
    }
    return h.a(
      { ...part('errorLink'), href: `#${encodeURIComponent(control.id)}`, onClick: follow },
      control.label ? errorOfField()(control.label, text) : text,
    )
  }

  function box(): Child {
    const id = uniqueId('summary')
    return h.div(
      {
        ...part('summary'),
        role: 'group',
        'aria-labelledby': id,
        'aria-describedby': () => (listed.current.length > 0 ? `${id}-errors` : undefined),
        ref: state.summary,
      },
      icon(part('summaryIcon'), CircleAlert),
      h.div(
        h.div({ ...part('summaryTitle'), id }, title),
        h.ul(
          { ...part('errors'), id: `${id}-errors` },
          renderPlaces(listed, (error) => h.li(part('error'), () => errorView(error.current))),
        ),
      ),
    )
  }

  return renderIf(() => state.failure.current ?? listed.current.length > 0, box)
}
