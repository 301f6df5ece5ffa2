import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { listen } from '../../../dom/events.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import type { Look, Parts, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { spinner } from '../../content/spinner/spinner.js'
import { disableableAnchor } from '../../shared/anchor.js'
import { looseText } from '../../shared/loose-text.js'
import { rootProps } from '../../shared/root-props.js'
import { buttonRecipe } from './button.recipe.js'

interface ButtonLook {
  /**
   * How much it stands out. A theme can add variants.
   * @default 'solid'
   */
  variant?: VariantOf<typeof buttonRecipe>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof buttonRecipe>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
  /** An icon before the text. With no text the button is square, and needs an `aria-label`. */
  icon?: Reactive<IconNode>
  /** An icon after the text. */
  endIcon?: Reactive<IconNode>
  /**
   * Shows a spinner and ignores clicks, but keeps its width, its name and the focus.
   * @default false
   */
  loading?: Reactive<boolean | undefined>
  /**
   * Takes no clicks and no focus.
   * @default false
   */
  disabled?: Attribute<boolean>
}

/** The props of a button that runs an action. With an `href`, see `LinkButtonProps`. */
export interface ButtonProps extends HtmlProps<HTMLButtonElement>, ButtonLook {
  /**
   * What it does in a form.
   * @default 'button'
   */
  type?: Attribute<'button' | 'submit' | 'reset'>
  /** With an address it is a link. */
  href?: undefined
}

/** The props of a link that looks like a button. */
export interface LinkButtonProps extends HtmlProps<HTMLAnchorElement>, ButtonLook {
  /** Makes the button a link to this address. */
  href: Attribute<string>
}

function loadingContent(
  part: Parts<'content' | 'spinner'>,
  loading: ButtonLook['loading'],
  content: Child,
): Child {
  // Not renderIf, which an app with only buttons would have to bundle for this.
  const isLoading = derived(() => Boolean(read(loading)))
  return [
    h.span(part('content'), content),
    () => isLoading.current && spinner({ ...part('spinner'), 'aria-hidden': true }),
  ]
}

/** Stops a click before any listener or form sees it. `disabled` would also drop the focus. */
function ignoreClicksWhile(element: HTMLElement, loading: ButtonLook['loading']): void {
  const ignore = (event: Event): void => {
    if (!read(loading)) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  listen(element, 'click', ignore, { capture: true })
}

/** Runs an action when it is clicked. */
export function button(...args: ViewArgs<ButtonProps>): HTMLButtonElement
/** A link that looks like a button. */
export function button(props: LinkButtonProps, ...children: Child[]): HTMLAnchorElement
export function button(...args: ViewArgs<ButtonProps | LinkButtonProps>): HTMLElement {
  const [given, children] = checkedArgs('button', args)
  const { variant, size, color, icon: startIcon, endIcon, loading, ...rest } = given
  const part = buttonRecipe({ variant, size, color })
  const props = rootProps(part('root'), rest) as ButtonProps

  let content = looseText(...children)
  if (startIcon || endIcon) {
    const draw = (node: ButtonLook['icon']): Child => node && icon(part('icon'), node)
    content = [draw(startIcon), content, draw(endIcon)]
    props['data-icon-only'] = children.length === 0
  }
  if (loading !== undefined) {
    content = loadingContent(part, loading, content)
    props['data-loading'] = loading
    props['aria-busy'] = () => read(loading) || undefined
    props['aria-disabled'] = () => read(loading) || read(rest['aria-disabled'])
  }

  let element: HTMLElement
  if ('href' in given) {
    const { disabled, ...anchor } = props as unknown as LinkButtonProps
    element = h.a(disableableAnchor(anchor, disabled), content)
  } else {
    props.type ??= 'button'
    element = h.button(props, content)
  }
  if (loading !== undefined) ignoreClicksWhile(element, loading)
  return element
}
