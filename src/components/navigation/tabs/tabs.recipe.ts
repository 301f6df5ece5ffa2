import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareControl, fairShare, hoverWash, innerRing, oneLine } from '../../shared/bare-control.js'
import { focusRing } from '../../shared/styles.js'
import { badgeSlot } from '../item-content.js'
import { strip, underline } from '../strip.js'

const VERTICAL = '&:where([aria-orientation=vertical])'
const IN_VERTICAL = ':where([aria-orientation=vertical]) > &'

/** Forced colours drop the fill that marks the selected tab. */
const filled: Style = {
  _selected: { _forcedColors: { textDecorationLine: 'underline', border: '1px solid Highlight' } },
}

export const tabsRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tabs',
  base: {
    display: 'flex',
    flexDirection: 'column',
    gap: 'large',
    minWidth: 0,
    fontFamily: 'body',
    overflowWrap: 'break-word',
    '&:where([data-orientation=vertical])': { flexDirection: 'row', alignItems: 'flex-start' },
  },
  parts: {
    list: [
      strip,
      {
        flex: 'none',
        boxSizing: 'border-box',
        maxWidth: 'full',
        [VERTICAL]: { flexDirection: 'column', maxWidth: '45%' },
      },
    ],
    tab: [
      bareControl,
      innerRing,
      {
        position: 'relative',
        flex: 'none',
        justifyContent: 'center',
        gap: 'smaller',
        maxWidth: 'full',
        minHeight: 'var(--tinct-tab-height)',
        paddingInline: 'small',
        borderRadius: 'small',
        color: 'fontMuted',
        fontWeight: 'medium',
        _hover: { color: 'font' },
        [IN_VERTICAL]: { justifyContent: 'flex-start' },
        ':where([data-fitted]) > &': { flex: '1 0 auto' },
      },
    ],
    icon: { fontSize: '1.15em' },
    label: [oneLine, fairShare],
    badgeSlot,
    panel: { flex: '1 1 auto', minWidth: 0, borderRadius: 'smaller', _focusVisible: focusRing },
  },
  sizes: {
    small: {
      '--tinct-tab-height': 'var(--tinct-sizes-control-small)',
      parts: { tab: { fontSize: 'smaller' } },
    },
    normal: {
      '--tinct-tab-height': 'var(--tinct-sizes-control-normal)',
      parts: { tab: { fontSize: 'small' } },
    },
    large: {
      '--tinct-tab-height': 'var(--tinct-sizes-control-large)',
      parts: { tab: { fontSize: 'normal' } },
    },
  },
  variants: {
    line: {
      parts: {
        list: {
          '--tinct-towards-end': 1,
          boxShadow: 'inset 0 -1px var(--tinct-colors-border)',
          _rtl: { '--tinct-towards-end': -1 },
          [VERTICAL]: {
            boxShadow: 'inset calc(-1px * var(--tinct-towards-end)) 0 var(--tinct-colors-border)',
          },
        },
        tab: {
          _selected: { color: 'font', _after: underline },
          [IN_VERTICAL]: {
            paddingInlineEnd: 'large',
            _selected: {
              _after: {
                insetBlock: 0,
                insetInlineStart: 'auto',
                borderBottomStyle: 'none',
                borderInlineEndStyle: 'solid',
                borderInlineEndWidth: 'large',
              },
            },
          },
        },
      },
    },
    subtle: {
      parts: {
        list: { gap: 'tiny' },
        tab: [
          hoverWash,
          filled,
          { _selected: { backgroundColor: 'scheme.highlight', color: 'scheme.highlightContrast' } },
        ],
      },
    },
    enclosed: {
      parts: {
        list: {
          alignSelf: 'flex-start',
          padding: 3,
          borderRadius: 'normal',
          backgroundColor: 'surfaceMuted',
          '&:where([data-fitted])': { alignSelf: 'stretch' },
        },
        tab: [
          {
            minHeight: 'calc(var(--tinct-tab-height) - 6px)',
            border: '1px solid transparent',
            _forcedColors: { borderColor: 'Canvas' },
            _selected: {
              borderColor: 'border',
              backgroundColor: 'surface',
              color: 'font',
              boxShadow: 'flat',
            },
          },
          filled,
        ],
      },
    },
  },
  defaults: { variant: 'line', size: 'normal' },
})
