import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { textInBar } from '../../shared/loose-text.js'

const HEADER = 'var(--tinct-frame-header)'
const SIDEBAR = 'var(--tinct-frame-sidebar)'
const GUTTER = 'var(--tinct-frame-gutter)'
const BELOW_HEADER = 'calc(100dvh - var(--tinct-frame-header))'

const hairline: Style = {
  boxSizing: 'border-box',
  borderStyle: 'none',
  borderWidth: 'normal',
  borderColor: 'border',
}

/** A column's content stays under the header, and scrolls by itself. */
const inView: Style = {
  top: HEADER,
  boxSizing: 'border-box',
  overflowY: 'auto',
  scrollbarWidth: 'thin',
}

const navigationColumn: Style = { display: 'flex', flexDirection: 'column', gap: 'normal' }

export const appFrameRecipe = /* @__PURE__ */ defineRecipe({
  name: 'appFrame',
  base: {
    '--tinct-frame-header': 'calc(var(--tinct-sizes-control-normal) + 1rem)',
    '--tinct-frame-sidebar': 'calc(var(--tinct-fontSizes-normal) * 15)',
    '--tinct-frame-aside': 'calc(var(--tinct-fontSizes-normal) * 19)',
    '--tinct-frame-gutter': {
      sm: 'var(--tinct-spacing-normal)',
      md: 'var(--tinct-spacing-larger)',
      xl: 'var(--tinct-spacing-huge)',
    },
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr) auto',
    gridTemplateRows: 'auto 1fr auto',
    minHeight: '100dvh',
    backgroundColor: 'background',
    color: 'font',
    fontFamily: 'body',
    overflowWrap: 'break-word',
  },
  parts: {
    skipLink: {
      position: 'fixed',
      top: 'smaller',
      insetInlineStart: 'smaller',
      zIndex: 'fixed',
      '&:where(:not(:focus))': { clipPath: 'inset(50%)' },
    },
    header: [
      hairline,
      textInBar,
      {
        position: 'sticky',
        top: 0,
        zIndex: 'sticky',
        display: 'flex',
        gridArea: '1 / 1 / 2 / -1',
        alignItems: 'center',
        gap: { sm: 'tiny', md: 'normal' },
        height: HEADER,
        paddingInline: GUTTER,
        borderBottomStyle: 'solid',
        backgroundColor: 'surface',
        // The page keeps its focus clear of the header, but must not scroll for what is in it.
        '& :where(*)': { scrollMarginTop: `calc(-2 * ${HEADER})` },
        _print: { position: 'static' },
      },
    ],
    menuButton: { marginInlineStart: '-smaller' },
    brand: [
      hairline,
      {
        display: 'flex',
        alignItems: 'center',
        alignSelf: 'stretch',
        gap: '0.625rem',
        minWidth: 0,
        overflow: 'clip',
        overflowClipMargin: '4px',
        fontWeight: 'semiBold',
        letterSpacing: 'small',
        whiteSpace: 'nowrap',
        ':where([data-sidebar]) > * > &': {
          flex: 'none',
          width: SIDEBAR,
          marginInline: `calc(-1 * ${GUTTER}) calc(${GUTTER} - var(--tinct-gaps-normal))`,
          paddingInline: 'large',
          borderInlineEndStyle: 'solid',
        },
      },
    ],
    headerContent: {
      display: 'flex',
      flex: '1 1 0px',
      alignItems: 'center',
      minWidth: 0,
      '&:where(:has(> [data-text]))': { minWidth: '3em', whiteSpace: 'nowrap' },
    },
    actions: {
      display: 'flex',
      flex: 'none',
      alignItems: 'center',
      gap: { sm: 'tiny', md: 'smaller' },
    },
    sidebar: [
      hairline,
      {
        gridArea: '2 / 1 / -1 / 2',
        width: SIDEBAR,
        borderInlineEndStyle: 'solid',
        backgroundColor: 'surface',
        _print: { display: 'none' },
      },
    ],
    sidebarContent: [
      navigationColumn,
      inView,
      { position: 'sticky', height: BELOW_HEADER, padding: 'small' },
    ],
    drawerContent: [navigationColumn, { minHeight: 'full', marginInline: '-small' }],
    navigationFooter: { marginTop: 'auto' },
    main: {
      display: 'flex',
      flexDirection: 'column',
      gridArea: '2 / 2',
      justifySelf: 'center',
      gap: { sm: 'normal', md: 'larger' },
      boxSizing: 'border-box',
      width: 'full',
      padding: GUTTER,
      paddingTop: { sm: 'large', md: GUTTER },
      outline: 0,
    },
    // Beside the content where there is room, and under it elsewhere.
    aside: [
      hairline,
      {
        gridArea: { sm: '3 / 2', xl: '2 / 3 / -1 / 4' },
        width: { xl: 'var(--tinct-frame-aside)' },
        borderTopStyle: { sm: 'solid', xl: 'none' },
        borderInlineStartStyle: { xl: 'solid' },
        backgroundColor: 'surface',
      },
    ],
    asideContent: [
      inView,
      {
        position: { xl: 'sticky' },
        maxHeight: { xl: BELOW_HEADER },
        padding: { sm: GUTTER, xl: 'larger' },
      },
    ],
  },
  sizes: {
    small: { parts: { main: { maxWidth: 'larger' } } },
    normal: { parts: { main: { maxWidth: 'giant' } } },
    full: {},
  },
  defaults: { size: 'normal' },
})
