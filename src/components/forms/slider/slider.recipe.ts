import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { twoLines } from '../../shared/bare-control.js'
import { colorMotion, focusRing, tint } from '../../shared/styles.js'
import { coveringInput } from '../covering-input.js'

// The sizes set --thumb and --rail. Each part that lies along the track is given its place as --at.
const VERTICAL = ':where([data-part=slider][data-orientation=vertical]) &'
const INVALID = ':where([data-part=slider][data-invalid]) &'

/** Centres a square of the size `--own` on its place. */
const onTrack: Style = {
  position: 'absolute',
  boxSizing: 'border-box',
  width: 'var(--own)',
  height: 'var(--own)',
  insetInlineStart: 'calc(var(--at) - var(--own) / 2)',
  bottom: 'calc(50% - var(--own) / 2)',
  borderRadius: 'full',
  [VERTICAL]: {
    insetInlineStart: 'calc(50% - var(--own) / 2)',
    bottom: 'calc(var(--at) - var(--own) / 2)',
  },
}

const halo = /* @__PURE__ */ tint(18)

export const sliderRecipe = /* @__PURE__ */ defineRecipe({
  name: 'slider',
  base: {
    '--overhang': 'calc(var(--thumb) / -2)',
    display: 'flex',
    alignItems: 'flex-start',
    gap: 'small',
    width: 'full',
    minWidth: 0,
    color: 'font',
    fontFamily: 'body',
    lineHeight: 'small',
    '&:where([data-orientation=vertical])': {
      display: 'inline-flex',
      flexDirection: 'column-reverse',
      gap: 'tiny',
      width: 'auto',
      height: '12rem',
      verticalAlign: 'top',
    },
    _disabled: { color: 'fontMuted', cursor: 'not-allowed' },
  },
  parts: {
    area: {
      flex: 1,
      minWidth: 0,
      paddingInline: 'calc(var(--thumb) / 2)',
      touchAction: 'none',
      WebkitUserSelect: 'none',
      userSelect: 'none',
      WebkitTapHighlightColor: 'transparent',
      ':where(:not([data-disabled], [data-readonly])) > &': { cursor: 'pointer' },
      [VERTICAL]: { display: 'flex', paddingInline: 0, paddingBlock: 'calc(var(--thumb) / 2)' },
    },
    // The thumb's middle runs along the track. The rail that is seen reaches to its edge.
    track: {
      position: 'relative',
      height: 'var(--rail)',
      marginBlock: 'calc((var(--reach) - var(--rail)) / 2)',
      _before: {
        content: '""',
        position: 'absolute',
        inset: '0 var(--overhang)',
        borderRadius: 'full',
        backgroundColor: 'color-mix(in srgb, var(--tinct-colors-borderStrong) 45%, transparent)',
        _forcedColors: { backgroundColor: 'GrayText' },
      },
      ':where([data-part=slider][data-disabled]) &': { opacity: 'disabled' },
      _forcedColors: { forcedColorAdjust: 'none' },
      [VERTICAL]: {
        width: 'var(--rail)',
        height: 'auto',
        marginBlock: 0,
        marginInline: 'calc((var(--reach) - var(--rail)) / 2)',
        _before: { inset: 'var(--overhang) 0' },
      },
    },
    range: {
      position: 'absolute',
      insetBlock: 0,
      insetInline: 'var(--from) calc(100% - var(--at))',
      borderRadius: 'full',
      backgroundColor: 'scheme.main',
      [INVALID]: { backgroundColor: 'danger.main' },
      [VERTICAL]: {
        insetInline: 0,
        insetBlock: 'calc(100% - var(--at)) var(--from)',
      },
      _forcedColors: { backgroundColor: 'Highlight' },
    },
    tick: [
      onTrack,
      {
        '--own': 'max(2px, calc(var(--rail) - 2px))',
        backgroundColor: 'fontMuted',
        '&:where([data-filled])': { backgroundColor: 'scheme.mainContrast' },
        _forcedColors: { backgroundColor: 'Canvas' },
      },
    ],
    thumb: [
      onTrack,
      colorMotion,
      {
        '--own': 'var(--thumb)',
        borderStyle: 'solid',
        borderWidth: 'large',
        borderColor: 'scheme.main',
        backgroundColor: 'surface',
        boxShadow: 'flat',
        // A target that a finger can hit.
        _after: { content: '""', position: 'absolute', inset: '-0.5rem', borderRadius: 'full' },
        ':where([data-part=slider]:not([data-disabled], [data-readonly])) &': {
          cursor: 'grab',
          _hover: { boxShadow: `0 0 0 4px ${halo}` },
          '&:where([data-dragging])': { cursor: 'grabbing', boxShadow: `0 0 0 6px ${halo}` },
        },
        '&:where(:focus-within)': { zIndex: 'raised' },
        '&:where(:has(:focus-visible))': focusRing,
        [INVALID]: { borderColor: 'danger.main', outlineColor: 'danger.main' },
        _forcedColors: {
          borderColor: 'ButtonText',
          outlineColor: 'Highlight',
          backgroundColor: 'ButtonFace',
        },
      },
    ],
    input: [
      coveringInput,
      { pointerEvents: 'none', [VERTICAL]: { writingMode: 'vertical-lr', direction: 'rtl' } },
    ],
    // All marks share one cell, so the longest label makes the room for them.
    marks: {
      display: 'grid',
      containerType: 'inline-size',
      color: 'fontMuted',
      fontSize: '0.875em',
      [VERTICAL]: { containerType: 'normal' },
    },
    mark: {
      display: 'flex',
      justifyContent: 'center',
      position: 'relative',
      gridArea: '1 / 1',
      // Not an inset: Firefox would also scroll to where the label was before it moved.
      marginInlineStart: 'var(--at)',
      width: 0,
      textAlign: 'center',
      // A label wraps before it meets its neighbours.
      '& > *': {
        ...twoLines,
        flex: 'none',
        maxWidth: 'max(3.5em, var(--room) * 100cqw - 0.5em)',
        [VERTICAL]: { maxWidth: '12em', WebkitLineClamp: 1 },
      },
      // The outer labels stay within the slider.
      '&:where([data-edge=min])': {
        justifyContent: 'flex-start',
        marginInlineStart: 'var(--overhang)',
        textAlign: 'start',
      },
      '&:where([data-edge=max])': {
        justifyContent: 'flex-end',
        marginInlineStart: 'calc(100% - var(--overhang))',
        textAlign: 'end',
      },
      [VERTICAL]: {
        alignItems: 'center',
        alignSelf: 'end',
        justifyContent: 'flex-start',
        bottom: 'var(--at)',
        width: 'auto',
        height: 0,
        margin: 0,
      },
    },
    output: {
      display: 'block',
      flex: 'none',
      alignContent: 'center',
      maxWidth: '50%',
      minHeight: 'var(--reach)',
      overflow: 'hidden',
      fontWeight: 'medium',
      fontVariantNumeric: 'tabular-nums',
      textAlign: 'end',
      textOverflow: 'ellipsis',
      whiteSpace: 'pre',
      // As wide as its widest text, or the track would change its length under the pointer.
      _after: { content: 'attr(data-samples)', display: 'block', height: 0, overflow: 'hidden' },
      [VERTICAL]: { minWidth: 'var(--reach)', maxWidth: '12em', minHeight: 0, textAlign: 'center' },
    },
  },
  sizes: {
    small: { '--thumb': '0.875rem', '--rail': '4px', '--reach': '1.5rem', fontSize: 'smaller' },
    normal: { '--thumb': '1.125rem', '--rail': '6px', '--reach': '1.75rem', fontSize: 'small' },
    large: { '--thumb': '1.375rem', '--rail': '8px', '--reach': '2rem', fontSize: 'normal' },
  },
  defaults: { size: 'normal' },
})
