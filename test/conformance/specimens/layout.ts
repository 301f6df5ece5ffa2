import {
  box,
  container,
  flex,
  grid,
  h,
  localeScope,
  managedComponent,
  portal,
  stack,
  text as paragraph,
  themeScope,
} from 'tinct-ui'
import { dark } from 'tinct-ui/themes'

const holding = (component, props) => (given) =>
  component({ css: { opacity: given.store('opacity', 1) }, ...props }, given.text('children'))

const twoTexts = (component, props) => (given) =>
  component(props, paragraph(given.text('children')), paragraph(given.text('children 2')))

const openNote = managedComponent('note', (note) => paragraph(note))

export const layout = {
  box: holding(box),
  container: holding(container),
  flex: twoTexts(flex, { gap: 'small', wrap: 'wrap' }),
  stack: twoTexts(stack, { gap: 'small' }),
  grid: [twoTexts(grid, { columns: 2 }), twoTexts(grid, { minColumnWidth: '8rem' })],
  themeScope: ({ store, text }) =>
    themeScope(store('theme', dark), () => paragraph(text('children'))),
  localeScope: ({ store, text }) =>
    localeScope(store('locale', 'de'), () => paragraph(text('children'))),
  portal: {
    view: ({ store, text }) =>
      h.div(portal({ open: store('open', true) }, () => paragraph(text('children')))),
    shows: '[data-tinct-portal=portal]',
  },
  managedComponent: {
    view: ({ text }) => void openNote(text('children')),
    shows: '[data-tinct-portal=note]',
  },
}
