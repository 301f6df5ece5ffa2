import { X } from 'lucide'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { icon, type IconNode } from '../icon/icon.js'
import { tagRecipe } from './tag.recipe.js'

export interface TagLook extends HtmlProps<HTMLSpanElement> {
  /**
   * How much it stands out.
   * @default 'subtle'
   */
  variant?: VariantOf<typeof tagRecipe>
  /**
   * Its text is as large as that of a control of this size.
   * @default 'normal'
   */
  size?: SizeOf<typeof tagRecipe>
  /**
   * The colour scheme.
   * @default 'neutral'
   */
  color?: Look['color']
  /** An icon before the text. */
  icon?: Reactive<IconNode>
}

/** A tag, alone or in a control. It has a button with the props `remove` while it is `removable`. */
export function tagView(
  { variant, size, color, icon: picture, ...props }: TagLook,
  text: Reactive<string>,
  removable: Reactive<boolean>,
  remove: HtmlProps<HTMLButtonElement>,
): HTMLSpanElement {
  const part = tagRecipe({ variant, size, color })
  const removeItem = kitText('removeItem', en.removeItem)
  const name = (): string => removeItem()(read(text))
  return h.span(
    rootProps(part('root'), props),
    picture && icon(part('icon'), picture),
    h.span(part('text'), text),
    renderIf(removable, () =>
      h.button({ ...part('remove'), type: 'button', 'aria-label': name, ...remove }, icon(X)),
    ),
  )
}
