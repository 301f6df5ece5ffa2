import { aList, oneOf, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { render, renderIf } from '../../../dom/regions/render.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import * as en from '../../../i18n/english/index.js'
import { formatNumber } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { renderPlaces } from '../../shared/render-places.js'
import { rootProps } from '../../shared/root-props.js'
import { type AvatarProps, avatarView } from './avatar.js'
import { avatarGroupRecipe } from './avatar.recipe.js'

/** The props of `avatarGroup`. `size`, `shape` and `variant` go to each avatar. */
export interface AvatarGroupProps
  extends HtmlProps<HTMLUListElement>, Pick<AvatarProps, 'size' | 'shape' | 'variant'> {
  /** The props of each avatar. */
  items: Reactive<readonly AvatarProps[]>
  /** How many avatars show at most. A count stands for the others. */
  max?: Reactive<number | undefined>
  /** How many there are in all, if `items` holds only the first ones. */
  total?: Reactive<number | undefined>
}

/** A row of avatars that overlap. */
export function avatarGroup(given: AvatarGroupProps): HTMLUListElement {
  checkProps(
    'avatarGroup',
    given,
    { items: reactive(aList) },
    { shape: reactive(oneOf('circle', 'square')) },
  )
  const { items, max, total, size, shape, variant, ...props } = given
  const part = avatarGroupRecipe()
  const all = checkedItems('avatarGroup', items, {})
  const more = kitText('moreAvatars', en.moreAvatars)

  function shown(): readonly AvatarProps[] {
    const most = read(max) ?? Infinity
    if (!(most >= 0)) throw new RangeError(`An avatarGroup's max is 0 or more, not ${most}.`)
    return all.current.slice(0, most)
  }
  const leftOut = (): number => (read(total) ?? all.current.length) - shown().length

  function member(item: AvatarProps, sign?: Child): Child {
    const own = { size, shape, variant, ...rootProps(part('avatar'), item) }
    return h.li(part('item'), avatarView(own, sign))
  }

  return h.ul(
    { role: 'list', ...rootProps(part('root'), props) },
    renderPlaces(shown, (item) => render(item, member)),
    renderIf(
      () => leftOut() > 0,
      () =>
        member(
          { name: () => more()(leftOut()), color: 'neutral' },
          h.bdi(formatNumber(leftOut, { signDisplay: 'always', notation: 'compact' })),
        ),
    ),
  )
}
