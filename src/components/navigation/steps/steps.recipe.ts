import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, bareList } from '../../shared/bare-control.js'
import { colorMotion } from '../../shared/styles.js'

const SIGN = 'var(--tinct-step-size)'
const IN_ROW = ':where([data-orientation=horizontal]) > &'
const IN_COLUMN = ':where([data-orientation=vertical]) > &'

/** Screen readers still get it. */
const unseenOnPhones: Style = {
  position: { sm: 'absolute', md: 'static' },
  width: { sm: 1, md: 'auto' },
  height: { sm: 1, md: 'auto' },
  overflow: { sm: 'hidden', md: 'visible' },
  opacity: { sm: 0, md: 1 },
}

export const stepsRecipe = /* @__PURE__ */ defineRecipe({
  name: 'steps',
  base: [
    bareList,
    {
      display: 'flex',
      gap: 'var(--tinct-step-gap)',
      '--tinct-step-gap': { sm: 'var(--tinct-gaps-tiny)', md: 'var(--tinct-gaps-small)' },
      fontFamily: 'body',
      lineHeight: 'small',
      '&:where([data-orientation=vertical])': { flexDirection: 'column', gap: 0 },
    },
  ],
  parts: {
    step: {
      position: 'relative',
      display: 'flex',
      alignItems: 'flex-start',
      gap: 'var(--tinct-step-gap)',
      // The line to the next step.
      '&:where(:not(:last-child))::after': { content: '""' },
      _after: {
        boxSizing: 'border-box',
        border: '1px solid',
        borderColor: 'border',
        borderRadius: 'full',
      },
      '&:where([data-state=done])::after': { borderColor: 'scheme.main' },
      [IN_ROW]: {
        flex: { sm: '1 0 auto', md: '1 1 auto' },
        minWidth: 0,
        _last: { flexGrow: 0 },
        '&:where([aria-current])': { flexShrink: 1 },
        _after: { flex: '1 0 0.25rem', marginTop: `calc(${SIGN} / 2 - 1px)` },
      },
      [IN_COLUMN]: {
        '&:where(:not(:last-child))': { paddingBottom: 'larger' },
        _after: {
          position: 'absolute',
          top: `calc(${SIGN} + 0.25rem)`,
          bottom: 'tiny',
          insetInlineStart: `calc(${SIGN} / 2 - 1px)`,
        },
      },
    },
    trigger: [
      bareControl,
      {
        alignItems: 'flex-start',
        gap: '0.625rem',
        minWidth: 0,
        borderRadius: 'small',
        _disabled: { opacity: 1, cursor: 'default' },
        '&:where(div)': { cursor: 'auto' },
        '&:where(button)': {
          _hover: { '& :where([data-part=label])': { textDecorationLine: 'underline' } },
        },
      },
    ],
    sign: [
      colorMotion,
      {
        display: 'flex',
        flex: 'none',
        alignItems: 'center',
        justifyContent: 'center',
        boxSizing: 'border-box',
        width: SIGN,
        height: SIGN,
        borderStyle: 'solid',
        borderWidth: 'normal',
        borderColor: 'border',
        borderRadius: 'full',
        backgroundColor: 'surface',
        color: 'fontMuted',
        fontWeight: 'semiBold',
        ':where([data-state=current]) > * > &': {
          borderWidth: 'large',
          borderColor: 'scheme.main',
          backgroundColor: 'scheme.highlight',
          color: 'scheme.highlightContrast',
        },
        ':where([data-state=done]) > * > &': {
          borderColor: 'scheme.main',
          backgroundColor: 'scheme.main',
          color: 'scheme.mainContrast',
        },
        ':where([data-invalid]) > * > &': {
          borderColor: 'danger.main',
          backgroundColor: 'danger.highlight',
          color: 'danger.highlightContrast',
        },
      },
    ],
    icon: { fontSize: '1.15em', strokeWidth: 2.5 },
    texts: {
      display: 'grid',
      minWidth: 0,
      paddingTop: `calc((${SIGN} - 1lh) / 2)`,
      overflowWrap: 'break-word',
      // A phone's row has room for the present step's label.
      ':where([data-orientation=horizontal] > :not([aria-current])) > * > &': unseenOnPhones,
    },
    label: {
      minWidth: 0,
      fontWeight: 'medium',
      textUnderlineOffset: '0.2em',
      ':where([data-state=upcoming]) > * > * > &': { color: 'fontMuted' },
    },
    description: {
      minWidth: 0,
      marginTop: '0.125rem',
      color: 'fontMuted',
      fontSize: '0.93em',
      ':where([data-orientation=horizontal]) > * > * > * > &': unseenOnPhones,
    },
  },
  sizes: {
    small: { '--tinct-step-size': '1.85em', fontSize: 'smaller' },
    normal: { '--tinct-step-size': '2em', fontSize: 'small' },
    large: { '--tinct-step-size': '2.5em', fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
