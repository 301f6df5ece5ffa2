import { defineRecipe } from '../../../styling/recipe.js'
import { bareList } from '../../shared/bare-control.js'

export const avatarRecipe = /* @__PURE__ */ defineRecipe({
  name: 'avatar',
  base: {
    position: 'relative',
    display: 'inline-flex',
    flex: 'none',
    alignItems: 'center',
    justifyContent: 'center',
    boxSizing: 'border-box',
    width: 'var(--tinct-avatar-size)',
    height: 'var(--tinct-avatar-size)',
    borderRadius: 'full',
    fontFamily: 'body',
    fontSize: 'calc(var(--tinct-avatar-size) * 0.375)',
    fontWeight: 'semiBold',
    lineHeight: 'none',
    whiteSpace: 'nowrap',
    verticalAlign: 'middle',
    WebkitUserSelect: 'none',
    userSelect: 'none',
    _forcedColors: { border: '1px solid' },
    '&:where([data-shape=square])': { borderRadius: '24%' },
  },
  parts: {
    // They are a picture and no text: not the label of a button around them, and not copied.
    initials: { _before: { content: 'attr(data-initials)' } },
    icon: { fontSize: '1.35em' },
    image: {
      position: 'absolute',
      inset: 0,
      width: 'full',
      height: 'full',
      borderRadius: 'inherit',
      objectFit: 'cover',
      '&:where(:not([data-loaded]))': { opacity: 0 },
    },
    status: {
      position: 'absolute',
      bottom: 0,
      insetInlineEnd: 0,
      width: '26%',
      height: '26%',
      borderRadius: 'full',
      backgroundColor: 'scheme.main',
      boxShadow: '0 0 0 2px var(--tinct-colors-surface)',
      forcedColorAdjust: 'none',
    },
  },
  sizes: {
    tiny: { '--tinct-avatar-size': 'calc(var(--tinct-sizes-control-small) * 0.75)' },
    small: { '--tinct-avatar-size': 'var(--tinct-sizes-control-small)' },
    normal: { '--tinct-avatar-size': 'var(--tinct-sizes-control-normal)' },
    large: { '--tinct-avatar-size': 'var(--tinct-sizes-control-large)' },
    huge: { '--tinct-avatar-size': 'calc(var(--tinct-sizes-control-large) * 1.5)' },
  },
  variants: {
    subtle: { backgroundColor: 'scheme.highlight', color: 'scheme.highlightContrast' },
    solid: { backgroundColor: 'scheme.main', color: 'scheme.mainContrast' },
  },
  defaults: { variant: 'subtle', size: 'normal' },
})

export const avatarGroupRecipe = /* @__PURE__ */ defineRecipe({
  name: 'avatarGroup',
  base: [bareList, { display: 'flex', flexWrap: 'wrap', alignItems: 'center' }],
  parts: {
    item: { display: 'flex' },
    avatar: {
      boxShadow: '0 0 0 2px var(--tinct-colors-surface)',
      ':where(li:not(:last-child)) > &': { marginInlineEnd: '-0.25em' },
    },
  },
})
