import { X } from 'lucide'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import type { Severity } from '../../../core/validation/message.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { removeWithFocus } from '../../shared/remove-with-focus.js'
import { rootProps } from '../../shared/root-props.js'
import { severityIcons, severitySchemes } from '../../shared/severity.js'
import { icon, type IconNode } from '../icon/icon.js'
import { alertRecipe } from './alert.recipe.js'

/** The props of `alert`. Any others go on its `div`. */
export interface AlertProps extends Omit<HtmlProps<HTMLDivElement>, 'title' | 'onClose'> {
  /**
   * Picks the icon and the colour. A warning or an error interrupts a screen reader.
   * @default 'info'
   */
  severity?: Reactive<Severity | undefined>
  /** A bold line above the message. */
  title?: Child
  /** An icon in place of the severity's, or `false` for none. */
  icon?: Reactive<IconNode> | false
  /** Buttons after the message. */
  actions?: Child
  /** Gives it a close button that calls this. Taking the alert away is up to the caller. */
  onClose?: () => unknown
  /**
   * A tint, a solid fill, or a plain surface with a coloured edge.
   * @default 'subtle'
   */
  variant?: VariantOf<typeof alertRecipe>
  /**
   * The size of its text and padding.
   * @default 'normal'
   */
  size?: SizeOf<typeof alertRecipe>
  /** A colour scheme in place of the severity's. */
  color?: Look['color']
}

/** A message that stays in the page. For one that comes and goes by itself, use `toast`. */
export function alert(...args: ViewArgs<AlertProps>): HTMLDivElement {
  const [given, children] = checkedArgs('alert', args)
  const { severity, title, icon: picture, actions, onClose, variant, size, color, ...props } = given
  const names = {
    info: kitText('severityInfo', en.severityInfo),
    success: kitText('severitySuccess', en.severitySuccess),
    warning: kitText('severityWarning', en.severityWarning),
    error: kitText('severityError', en.severityError),
  }

  function kind(): Severity {
    const name = read(severity) ?? 'info'
    if (Object.hasOwn(names, name)) return name
    throw new RangeError(`An alert's severity is info, success, warning or error, not "${name}".`)
  }

  untracked(kind) // Throws now, to the caller that made the mistake.
  const part = alertRecipe({ variant, size, color: () => read(color) ?? severitySchemes[kind()] })
  const element: HTMLDivElement = h.div(
    {
      role: () => (kind() === 'error' || kind() === 'warning' ? 'alert' : 'status'),
      'data-severity': kind,
      ...rootProps(part('root'), props),
    },
    picture !== false &&
      icon(
        { ...part('icon'), label: () => names[kind()]() },
        picture ?? (() => severityIcons[kind()]),
      ),
    h.div(
      part('content'),
      h.div(
        part('texts'),
        title && h.div(part('title'), title),
        children.length > 0 && h.div(part('message'), children),
      ),
      actions && h.div(part('actions'), actions),
    ),
    onClose &&
      h.button(
        {
          ...part('closeButton'),
          type: 'button',
          'aria-label': kitText('close', en.close),
          onClick: () => removeWithFocus(element, onClose),
        },
        icon(X),
      ),
  )
  return element
}
