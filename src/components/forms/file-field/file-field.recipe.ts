import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion } from '../../shared/styles.js'
import { actionIcon, frameButton } from '../control-frame.js'

const ACTIVE = ':where([data-part=fileField]:not([data-disabled], [data-readonly])) > &'
const DROPPING = ':where([data-part=fileField][data-dropping]) > &'
const INVALID = ':where([data-part=fileField][data-invalid]) > &'

const quiet: Style = { color: 'fontMuted', fontSize: '0.93em' }
const action = [frameButton, { margin: 0 }] as const

export const fileFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'fileField',
  base: {
    position: 'relative',
    width: 'full',
    minWidth: 0,
    color: 'font',
    fontFamily: 'body',
    lineHeight: 'small',
  },
  parts: {
    zone: [
      colorMotion,
      {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: '0.5rem 0.75rem',
        borderRadius: 'normal',
        ':where([data-part=fileField][data-disabled]) > &': {
          cursor: 'not-allowed',
          borderColor: 'border',
          '& > :where(:not(button))': { opacity: 'disabled' },
        },
        [DROPPING]: {
          backgroundColor: 'primary.highlight',
          outline: '2px solid var(--tinct-colors-focus)',
          outlineOffset: -1,
        },
      },
    ],
    zoneIcon: { flexBasis: '100%', color: 'fontMuted', fontSize: '1.7em' },
    choose: {
      ':where([data-part=fileField][data-invalid]) &': { borderColor: 'danger.main' },
    },
    invitation: { color: 'fontMuted' },
    limits: [quiet, { '&::first-letter': { textTransform: 'uppercase' } }],
    refusals: { color: 'danger.main', fontSize: '0.93em', overflowWrap: 'anywhere' },
    refusal: { display: 'flex', gap: '0.375rem', marginTop: 'smaller' },
    refusalIcon: { flex: 'none', height: '1.35em' },
    list: { margin: 0, padding: 0, listStyle: 'none' },
    file: {
      display: 'flex',
      alignItems: 'center',
      gap: 'smaller',
      boxSizing: 'border-box',
      minHeight: '3.4em',
      marginTop: 'smaller',
      paddingBlock: 'smaller',
      paddingInline: '0.75rem 0.5rem',
      borderStyle: 'solid',
      borderWidth: 'normal',
      borderColor: 'border',
      borderRadius: 'normal',
      backgroundColor: 'surface',
      '&:where([data-status=failed])': { borderColor: 'danger.main' },
      ':where([data-part=fileField][data-disabled]) &': { color: 'fontMuted' },
    },
    fileIcon: {
      flex: 'none',
      color: 'fontMuted',
      fontSize: '1.3em',
      ':where([data-status=done]) > &': { color: 'success.main' },
      ':where([data-status=failed]) > &': { color: 'danger.main' },
    },
    details: {
      display: 'flex',
      flex: 1,
      flexWrap: 'wrap',
      alignItems: 'baseline',
      gap: '0.25rem 0.5rem',
      minWidth: 0,
    },
    bar: { flexBasis: '100%' },
    name: { minWidth: 0, fontWeight: 'medium', overflowWrap: 'anywhere' },
    fileSize: [quiet, { fontVariantNumeric: 'tabular-nums', whiteSpace: 'nowrap' }],
    retry: action,
    remove: action,
    actionIcon,
  },
  variants: {
    dropZone: {
      parts: {
        zone: {
          justifyContent: 'center',
          padding: '1.6em 1em',
          borderStyle: 'dashed',
          borderWidth: 'normal',
          borderColor: 'borderStrong',
          backgroundColor: 'surface',
          textAlign: 'center',
          [ACTIVE]: { cursor: 'pointer', _hover: { borderColor: 'primary.main' } },
          ':where([data-disabled], [data-readonly]) > &': { backgroundColor: 'surfaceMuted' },
          [INVALID]: { borderColor: 'danger.main' },
        },
        limits: { flexBasis: '100%' },
      },
    },
    button: {
      parts: {
        zoneIcon: { display: 'none' },
        invitation: { display: 'none' },
      },
    },
  },
  sizes: {
    small: { fontSize: 'smaller' },
    normal: { fontSize: 'small' },
    large: { fontSize: 'normal' },
  },
  defaults: { size: 'normal', variant: 'dropZone', color: 'neutral' },
})
