import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { awayRow } from '../../shared/away-row.js'
import { visuallyHidden } from '../../shared/styles.js'
import { bodyParts, tableCell, tableRow } from './body-styles.js'
import { headerParts, lineAbove, quietButton } from './header-styles.js'

const sticky: Style = { position: 'sticky', zIndex: 2, minWidth: 'var(--tinct-table-width)' }

export const dataTableRecipe = /* @__PURE__ */ defineRecipe({
  name: 'dataTable',
  base: {
    position: 'relative',
    isolation: 'isolate',
    display: 'flex',
    flexDirection: 'column',
    boxSizing: 'border-box',
    minWidth: 0,
    maxWidth: 'full',
    overflow: 'hidden',
    borderStyle: 'solid',
    borderWidth: 'normal',
    borderColor: 'border',
    borderRadius: 'normal',
    backgroundColor: 'surface',
    color: 'font',
    fontFamily: 'body',
    fontVariantNumeric: 'tabular-nums',
    lineHeight: 'round(1.45em, 2px)',
  },
  parts: {
    grid: {
      flex: '1 1 auto',
      minHeight: 0,
      // However many rows there are, only a screenful can be in view.
      maxHeight: '100dvh',
      overflow: 'auto',
      overflowAnchor: 'none',
      scrollBehavior: 'auto',
      // The line under the last row lies on that of the frame or of the pager.
      marginBottom: -1,
      outline: 0,
      scrollbarColor: 'var(--tinct-colors-borderStrong) transparent',
      '&:where([data-paged])': { maxHeight: 'max-content' },
      '&:where([data-empty])': { flex: 'none' },
    },
    header: [sticky, { top: 0 }],
    body: { position: 'relative', minWidth: 'var(--tinct-table-width)' },
    footer: [sticky, { bottom: 0 }],
    footerRow: [tableRow, lineAbove, { marginTop: -1, fontWeight: 'semiBold' }],
    footerCell: tableCell,
    headerRow: [tableRow, { color: 'fontMuted', fontWeight: 'medium' }],
    headerCell: [tableCell, headerParts.cell],
    title: headerParts.title,
    sortButton: headerParts.sortButton,
    sortMark: headerParts.sortMark,
    tools: headerParts.tools,
    toolButton: [quietButton, headerParts.toolButton],
    resizer: headerParts.resizer,
    row: [tableRow, bodyParts.row, awayRow],
    cell: [tableCell, bodyParts.cell],
    skeleton: bodyParts.skeleton,
    message: bodyParts.message,
    editor: bodyParts.editor,
    expander: [quietButton, bodyParts.expander],
    detail: bodyParts.detail,
    hiddenText: visuallyHidden,
    progress: bodyParts.progress,
    status: {
      display: 'flex',
      flex: '1 0 auto',
      flexDirection: 'column',
      alignItems: 'center',
      justifyContent: 'center',
      gap: 'small',
      padding: 'giant normal',
      color: 'fontMuted',
      textAlign: 'center',
      '&:where([data-beside-rows])': {
        ...lineAbove,
        flex: 'none',
        flexFlow: 'row wrap',
        padding: 'smaller small',
        backgroundColor: 'danger.highlight',
        color: 'danger.highlightContrast',
      },
    },
    statusIcon: { fontSize: '1.5rem', ':where([data-beside-rows]) > &': { fontSize: '1.15em' } },
    pager: [
      lineAbove,
      {
        position: 'relative',
        display: 'flex',
        flex: 'none',
        alignItems: 'center',
        gap: '0.125rem',
        paddingBlock: '0.375rem',
        paddingInline: 'var(--tinct-table-gap) 0.375rem',
        color: 'fontMuted',
      },
    ],
    pageText: { flex: 1 },
    pageIcon: { _rtl: { scale: '-1 1' } },
  },
  sizes: {
    small: {
      '--tinct-table-row': 'var(--tinct-sizes-control-small)',
      '--tinct-table-gap': '0.625rem',
      fontSize: 'smaller',
    },
    normal: {
      '--tinct-table-row': 'var(--tinct-sizes-control-normal)',
      '--tinct-table-gap': 'var(--tinct-spacing-small)',
      fontSize: 'small',
    },
    large: {
      '--tinct-table-row': 'var(--tinct-sizes-control-large)',
      '--tinct-table-gap': 'var(--tinct-spacing-normal)',
      fontSize: 'small',
    },
  },
  defaults: { size: 'normal' },
})
