import { raw } from '../../styling/values.js'
import type { Style } from '../../theme/style.js'

/** A panel that slides open and shut. Its one child is clipped meanwhile. */
export const foldingPanel: Style = {
  display: 'grid',
  gridTemplate: '1fr / minmax(0, 1fr)',
  transitionProperty: 'grid-template-rows, content-visibility',
  transitionDuration: 'large',
  transitionBehavior: 'allow-discrete',
  _motionReduce: { transitionProperty: 'none' },
  // The clip leaves room for the focus ring of a control at its edge.
  '& > *': { minHeight: 0, overflow: 'clip', overflowClipMargin: '4px' },
  // A transition that starts in there would never end, as after a switch of theme.
  '&[hidden] *': { transitionProperty: 'none' },
  // Bootstrap's reset takes away all that is hidden, even what a search of the page should find.
  '@supports (content-visibility: hidden)': {
    '&[hidden=until-found]': { display: /* @__PURE__ */ raw('grid !important') },
  },
  '&:where([hidden])': {
    gridTemplateRows: '0fr',
    contentVisibility: 'hidden',
    '@supports not (content-visibility: hidden)': { display: 'none' },
  },
}

/** The chevron of a button that opens such a panel. */
export const foldingChevron: Style = {
  color: 'fontMuted',
  fontSize: '1.15em',
  transitionProperty: 'rotate',
  transitionDuration: 'large',
  _motionReduce: { transitionProperty: 'none' },
  ':where([aria-expanded=true]) > &': { rotate: '0.5turn' },
}
