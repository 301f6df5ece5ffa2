import { Star } from 'lucide'
import {
  accordion,
  appFrame,
  breadcrumb,
  button,
  commandPalette,
  disclosure,
  navBar,
  pagination,
  splitter,
  steps,
  tabs,
} from 'tinct-ui'
import { click } from './control.js'

const sections = ({ store, text }) => ({
  value: store('value', 'a'),
  items: store('items', [
    {
      value: 'a',
      icon: Star,
      label: text('items.label'),
      badge: text('items.badge'),
      content: () => text('items.content'),
    },
    { value: 'b', label: 'Short', content: () => 'More' },
  ]),
})

const tabbed = (orientation) => ({
  view: (given) => tabs({ ...sections(given), label: given.text('label'), orientation }),
  scrolls: orientation === 'horizontal',
})

const links = (orientation, items) => (given) =>
  navBar({ orientation, label: given.text('label'), items: given.store('items', items(given)) })

const linkOf = ({ text, url }, path) => ({
  icon: Star,
  label: text(`${path}.label`),
  badge: text(`${path}.badge`),
  href: url(`${path}.href`),
  'aria-current': 'page',
})

const groupOf = (given, more) => ({
  label: given.text('items.label 2'),
  items: [linkOf(given, 'items.items')],
  ...more,
})

const stepped = (orientation) => (given) =>
  steps({
    orientation,
    selectable: 'all',
    value: given.store('value', 1),
    items: given.store(
      'items',
      [1, 2].map((step) => ({
        label: given.text(`items.label ${step}`),
        description: given.text(`items.description ${step}`),
      })),
    ),
  })

const palette = (props) => ({
  view: (given) =>
    commandPalette({
      open: given.store('open', true),
      label: given.text('label'),
      placeholder: given.text('placeholder'),
      ...props(given),
    }),
  shows: ':modal',
})

export const navigation = {
  accordion: (given) => accordion(sections(given)),
  disclosure: ({ store, text }) =>
    disclosure({ label: text('label'), open: store('open', true) }, text('children')),
  tabs: [tabbed('horizontal'), tabbed('vertical')],
  breadcrumb: ({ store, text, url }) =>
    breadcrumb({
      items: store('items', [
        { label: text('items.label 1'), href: url('items.href'), icon: Star },
        { label: text('items.label 2') },
      ]),
    }),
  navBar: [
    { view: links('horizontal', (given) => [linkOf(given, 'items')]), scrolls: true },
    links('vertical', (given) => [linkOf(given, 'items'), groupOf(given)]),
    links('vertical', (given) => [groupOf(given, { collapsible: true })]),
  ],
  pagination: ({ store, url }) =>
    pagination({ value: store('value', 2), pageCount: 3, hrefOf: () => url('hrefOf') }),
  splitter: ({ store, text }) =>
    splitter(
      { label: text('label'), value: store('value', 50) },
      text('children'),
      text('children 2'),
    ),
  steps: [stepped('horizontal'), stepped('vertical')],
  commandPalette: [
    palette(({ store, string, url }) => ({
      items: store('items', [
        {
          icon: Star,
          label: string('items.label'),
          description: string('items.description'),
          group: string('items.group'),
          shortcut: string('items.shortcut'),
          href: url('items.href'),
        },
      ]),
    })),
    palette(({ text }) => ({ items: [], emptyText: text('emptyText') })),
  ],
  appFrame: [
    ({ text }) =>
      appFrame(
        {
          brand: text('brand'),
          header: text('header'),
          actions: button({ size: 'small' }, text('actions')),
          navigation: () => 'Links',
          aside: text('aside'),
          asideLabel: text('asideLabel'),
        },
        text('children'),
      ),
    {
      view: ({ text }) =>
        appFrame({
          navigation: () => text('navigation'),
          navigationFooter: () => text('navigationFooter'),
        }),
      use: click('[data-part=menuButton]'),
      costly: true,
      shows: ':modal',
    },
  ],
}
