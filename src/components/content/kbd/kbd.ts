import { check } from '../../../core/check.js'
import { aText, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { propsAndContent } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { shortcutKeys } from '../../../headless/menu/shortcut.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { kbdRecipe } from './kbd.recipe.js'

/** The props of `kbd`. Any others go on its element. */
export interface KbdProps extends HtmlProps {
  /** By default it follows the text around it. */
  size?: SizeOf<typeof kbdRecipe>
}

/** A key or a shortcut: `kbd('Mod+K')`. `Mod` shows as ⌘ on Apple's systems and Ctrl on others. */
export function kbd(
  ...args: [keys: Reactive<string>] | [props: KbdProps, keys: Reactive<string>]
): HTMLElement {
  const [{ size, ...props }, keys] = propsAndContent<KbdProps, Reactive<string>>('kbd', args)
  check('kbd', 'keys', keys, reactive(aText))
  const part = kbdRecipe({ size })
  return h.kbd(
    rootProps(part('root'), props),
    // Keys are pressed in this order in every language.
    h.span({ ...part('keys'), dir: 'ltr' }, () =>
      shortcutKeys(read(keys)).map((key, index) => [index > 0 && ' ', h.kbd(part('key'), key)]),
    ),
  )
}
