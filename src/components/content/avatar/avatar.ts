import { User } from 'lucide'
import { aText, oneOf, reactive } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import { render, renderIf, renderNotNull } from '../../../dom/regions/render.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import type { SchemeName } from '../../../theme/theme.js'
import { rootProps } from '../../shared/root-props.js'
import { icon, type IconNode } from '../icon/icon.js'
import { avatarRecipe } from './avatar.recipe.js'
import { initialsOf, schemeOfName } from './name.js'

/** The props of `avatar`. Any others go on its `span`. */
export interface AvatarProps extends HtmlProps<HTMLSpanElement> {
  /** Whom or what it stands for. It gives the initials, the colour and the accessible name. */
  name?: Attribute<string>
  /** The address of a picture. The initials show until it has loaded, and if it fails. */
  src?: Attribute<string>
  /** Shown in place of the initials. */
  icon?: Reactive<IconNode>
  /** A dot in a scheme's colour. Its label is added to the accessible name. */
  status?: Reactive<{ color: SchemeName; label: string } | undefined>
  /**
   * `square` suits teams and things.
   * @default 'circle'
   */
  shape?: Reactive<'circle' | 'square' | undefined>
  /**
   * A tint or a solid fill behind the initials.
   * @default 'subtle'
   */
  variant?: VariantOf<typeof avatarRecipe>
  /**
   * 24, 32, 40, 48 or 72 pixels.
   * @default 'normal'
   */
  size?: SizeOf<typeof avatarRecipe>
  /** A colour scheme. By default the name picks one. */
  color?: Look['color']
}

/** An avatar that shows `sign` in place of its initials, if it is given one. */
export function avatarView(given: AvatarProps, sign?: Child): HTMLSpanElement {
  const { name, src, icon: picture, status, shape, variant, size, color, ...props } = given
  const text = (): string => read(name)?.trim() ?? ''
  const part = avatarRecipe({ variant, size, color: () => read(color) ?? schemeOfName(text()) })
  const label = (): string | undefined =>
    [text(), read(status)?.label].filter(Boolean).join(', ') || undefined
  const isNamed = (): boolean =>
    Boolean(label() ?? read(props['aria-label']) ?? read(props['aria-labelledby']))
  const loaded = new Signal<string | undefined>(undefined)
  const isLoaded = (): boolean => Boolean(read(src)) && loaded.get() === read(src)

  function fallback(): Child {
    if (sign) return sign
    const initials = picture ? '' : initialsOf(text())
    if (initials) return h.span({ ...part('initials'), 'data-initials': initials })
    return icon(part('icon'), picture ?? User)
  }

  function image(address: string | null | undefined): Child {
    if (!address) return undefined
    return h.img({
      ...part('image'),
      alt: '',
      loading: 'lazy',
      draggable: false,
      src: address,
      'data-loaded': isLoaded,
      onLoad: () => loaded.set(address),
    })
  }

  return h.span(
    {
      role: () => (isNamed() ? 'img' : undefined),
      'aria-hidden': () => !isNamed() || undefined,
      'aria-label': label,
      'data-shape': shape,
      ...rootProps(part('root'), props),
    },
    // A picture may be transparent, so nothing stays behind it.
    renderIf(
      () => !isLoaded(),
      () => fallback,
    ),
    render(() => read(src), image),
    renderNotNull(
      () => read(status),
      (shown) => h.span(avatarRecipe({ color: () => shown.current.color })('status')),
    ),
  )
}

/** A picture or the initials of a user, a team or a thing. */
export function avatar(props: AvatarProps = {}): HTMLSpanElement {
  checkProps(
    'avatar',
    props,
    {},
    { name: reactive(aText), shape: reactive(oneOf('circle', 'square')) },
  )
  return avatarView(props)
}
