import { Star } from 'lucide'
import {
  alert,
  avatar,
  avatarGroup,
  badge,
  button,
  card,
  code,
  codeBlock,
  copyButton,
  dataList,
  divider,
  emptyState,
  heading,
  icon,
  kbd,
  link,
  paper,
  progress,
  progressRing,
  skeleton,
  spinner,
  tag,
  text as paragraph,
  visuallyHidden,
} from 'tinct-ui'

const nothing = () => {}

const plain = (component) => (given) => component(given.text('children'))

const meter = (component) => (given) =>
  component({
    label: given.text('label'),
    valueText: given.text('valueText'),
    value: given.store('value', 40),
    showValue: true,
  })

const terms = (orientation) => (given) =>
  dataList({
    orientation,
    items: given.store('items', [
      { label: given.text('items.label'), value: given.text('items.value') },
    ]),
  })

export const content = {
  button: [
    plain(button),
    ({ store, text }) => button({ icon: Star, loading: store('loading', false) }, text('children')),
    ({ text, url }) => button({ href: url('href'), endIcon: Star }, text('children')),
    ({ text }) => button({ icon: Star, 'aria-label': text('aria-label') }),
  ],
  alert: ({ store, text }) =>
    alert(
      {
        severity: store('severity', 'warning'),
        title: text('title'),
        actions: button({ size: 'small' }, text('actions')),
        onClose: nothing,
      },
      text('children'),
    ),
  avatar: ({ store, string, text, url }) =>
    avatar({
      name: text('name'),
      src: url('src'),
      status: store('status', { color: 'success', label: string('status.label') }),
    }),
  avatarGroup: ({ store, string, url }) =>
    avatarGroup({
      total: 5,
      items: store('items', [
        { name: string('items.name'), src: url('items.src') },
        { name: 'Ada', status: { color: 'info', label: string('items.status.label') } },
      ]),
    }),
  badge: ({ store, text }) => badge({ dot: store('dot', true) }, text('children')),
  card: ({ text, url }) =>
    card(
      {
        title: text('title'),
        href: url('href'),
        description: text('description'),
        actions: button({ size: 'small' }, text('actions')),
        media: text('media'),
        footer: text('footer'),
      },
      text('children'),
    ),
  code: plain(code),
  codeBlock: [
    { view: ({ text }) => codeBlock({ copyable: true }, text('children')), scrolls: true },
    ({ store, text }) => codeBlock({ copyable: true, wrap: store('wrap', true) }, text('children')),
  ],
  copyButton: ({ store, text }) => copyButton({ value: store('value', 'x') }, text('children')),
  dataList: [terms('horizontal'), terms('vertical')],
  divider: plain(divider),
  emptyState: ({ text }) =>
    emptyState(
      { icon: Star, title: text('title'), description: text('description') },
      button(text('children')),
    ),
  heading: plain(heading),
  icon: ({ store, text }) => icon({ label: text('label') }, store('icon', Star)),
  kbd: plain(kbd),
  link: ({ text, url }) => link({ href: url('href'), external: true }, text('children')),
  paper: plain(paper),
  progress: meter(progress),
  progressRing: meter(progressRing),
  skeleton: ({ store }) => skeleton({ lines: store('lines', 2) }),
  spinner: ({ text }) => spinner({ label: text('label') }),
  tag: ({ text }) => tag({ icon: Star, onRemove: nothing }, text('children')),
  text: [
    plain(paragraph),
    ({ store, text }) => paragraph({ lines: store('lines', 2) }, text('children')),
  ],
  visuallyHidden: plain(visuallyHidden),
}
