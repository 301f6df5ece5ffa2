import { Check, CircleAlert, Copy } from 'lucide'
import { aText, reactive } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { activeScope } from '../../../core/reactive/scope.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { announcer } from '../../../headless/announcer.js'
import { timer } from '../../../headless/timer.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button, type ButtonProps } from '../../actions/button/button.js'
import { rootProps } from '../../shared/root-props.js'
import { copyButtonRecipe } from './copy-button.recipe.js'

/** How long the outcome shows, in milliseconds. */
const OUTCOME_SHOWS = 2000

/** Screen readers miss a text that comes together with its live region. */
const REGION_SETTLES = 100

const ICONS = { idle: Copy, copied: Check, failed: CircleAlert }

type State = keyof typeof ICONS

/** The props of `copyButton`, beside those of a `button`. */
export interface CopyButtonProps extends Omit<
  ButtonProps,
  'value' | 'icon' | 'onCopy' | 'onError'
> {
  /** The text to copy. It is read when the button is pressed. */
  value: Reactive<string>
  /** Called with the text once it is on the clipboard. */
  onCopy?: (text: string) => unknown
  /** Called with the reason if the browser refuses. The button says so in any case. */
  onError?: (error: unknown) => unknown
}

async function writeToClipboard(text: string): Promise<void> {
  if (!navigator.clipboard) throw new Error('The clipboard needs a page that is served by HTTPS.')
  await navigator.clipboard.writeText(text)
}

/** Copies a text, and shows and announces how that went. With no children it is only an icon. */
export function copyButton(given: CopyButtonProps, ...children: Child[]): HTMLButtonElement {
  checkProps('copyButton', given, { value: reactive(aText) })
  const { value, onCopy, onError, onClick, color, ...props } = given
  const part = copyButtonRecipe()
  const scope = activeScope
  const state = new Signal<State>('idle')
  const later = timer()
  const { region, say } = announcer()
  const hasLabel = children.length > 0
  const texts = {
    idle: kitText('copyText', en.copyText),
    copied: kitText('copyDone', en.copyDone),
    failed: kitText('copyFailed', en.copyFailed),
  }

  function show(outcome: State): void {
    if (scope?.disposed) return
    // Beside the button, as screen readers take what is inside one for its name.
    if (!region.isConnected) element.after(region)
    state.set(outcome)
    later.start(REGION_SETTLES, () => {
      say(texts[outcome]())
      later.start(OUTCOME_SHOWS, reset)
    })
  }

  function reset(): void {
    state.set('idle')
    region.remove()
    say('')
  }

  async function copy(): Promise<unknown> {
    const text = read(value)
    try {
      await writeToClipboard(text)
    } catch (error) {
      show('failed')
      return onError?.(error)
    }
    show('copied')
    return onCopy?.(text)
  }

  const label = (shown: () => boolean, text: Child): Child =>
    h.span({ ...part('label'), 'data-shown': shown }, text)
  const labels = (): Child =>
    h.span(
      part('labels'),
      label(() => state.get() !== 'copied', children),
      label(() => state.get() === 'copied', texts.copied),
    )

  const element = button(
    {
      variant: hasLabel ? 'outline' : 'ghost',
      color: () => (state.get() === 'failed' ? 'danger' : (read(color) ?? 'neutral')),
      icon: () => ICONS[state.get()],
      'aria-label': hasLabel ? undefined : texts.idle,
      title: () => (state.get() === 'failed' ? texts.failed() : undefined),
      'data-state': () => state.get(),
      ...rootProps(part('root'), props),
      onClick(event) {
        onClick?.(event)
        return event.defaultPrevented ? undefined : copy()
      },
    },
    ...(hasLabel ? [labels()] : []),
  )
  scope?.addCleanup(() => region.remove())
  return element
}
