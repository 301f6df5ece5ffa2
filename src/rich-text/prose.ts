import type { Style } from '../theme/style.js'

const shaded: Style = {
  backgroundColor: 'color-mix(in srgb, var(--tinct-colors-font) 7%, transparent)',
  color: 'inherit',
  fontFamily: 'mono',
  fontSize: '0.9em',
}

/** The looks of rich text, the same while it is edited and when it is shown. */
export const prose: Style = {
  lineHeight: 'large',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  '& :where(p, h2, h3, ul, ol, blockquote, pre)': { marginBlock: '0.7em 0', marginInline: 0 },
  '& :where(h2, h3)': {
    marginBlockStart: '1.1em',
    fontFamily: 'heading',
    fontWeight: 'semiBold',
    lineHeight: 'small',
    letterSpacing: 'small',
  },
  '& :where(h2)': { fontSize: '1.4em' },
  '& :where(h3)': { fontSize: '1.15em' },
  '& :where(ul, ol)': { paddingInlineStart: '1.6em', listStyle: 'revert' },
  '& :where(li, li > ul, li > ol)': { marginBlockStart: '0.2em' },
  '& :where(li)::marker': { color: 'fontMuted' },
  '& :where(blockquote)': {
    paddingInlineStart: '0.9em',
    borderInlineStartStyle: 'solid',
    borderInlineStartWidth: 'larger',
    borderInlineStartColor: 'border',
    color: 'fontMuted',
  },
  '& :where(pre)': {
    ...shaded,
    padding: '0.7em 0.9em',
    borderRadius: 'small',
    whiteSpace: 'pre-wrap',
    direction: 'ltr',
  },
  '& :where(pre > code)': { font: 'inherit' },
  '& :where(code:not(pre > *))': { ...shaded, padding: '0.1em 0.35em', borderRadius: 'smaller' },
  '& :where(strong)': { fontWeight: 'semiBold' },
  '& :where(a)': {
    color: 'scheme.main',
    textDecoration: 'underline',
    textUnderlineOffset: '0.2em',
  },
  '& :where(p:empty)': { minHeight: '1lh' },
  '& :where(:first-child)': { marginBlockStart: 0 },
}
