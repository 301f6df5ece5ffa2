import {
  button,
  closeAllToasts,
  drawer,
  modal,
  onCleanup,
  openAlert,
  openConfirm,
  openDrawer,
  openModal,
  popover,
  toast,
  toastPromise,
  tooltip,
} from 'tinct-ui'

const frameProps = ({ text }) => ({
  title: text('title'),
  description: text('description'),
  footer: () => [button({ variant: 'outline' }, text('footer')), button('Save')],
})

const declared = (component) => ({
  view: (given) =>
    component({ ...frameProps(given), open: given.store('open', true) }, () =>
      given.text('children'),
    ),
  shows: ':modal',
})

const called = (open) => ({
  view: (given) => void open(frameProps(given), () => given.text('children')),
  shows: ':modal',
})

const prompted = (open, labels) => ({
  view: ({ text }) =>
    void open(
      Object.fromEntries(['title', ...labels].map((name) => [name, text(name)])),
      text('children'),
    ),
  shows: ':modal',
})

/** A toast outlives the view that raised it, so the view closes it. */
const raised = (raise) => ({
  view(given) {
    const action = { label: given.text('action.label'), onClick() {} }
    raise({ title: given.text('title'), action }, given)
    onCleanup(closeAllToasts)
  },
  delay: 100,
  shows: '[data-part=toast]',
})

const following = (promise, stage) =>
  raised((props, { text }) => {
    const saying = (name) => (name === stage ? text(name) : 'Saving')
    void toastPromise(promise(), {
      ...props,
      pending: saying('pending'),
      done: () => saying('done'),
      failed: () => saying('failed'),
    })
  })

export const dialogs = {
  modal: declared(modal),
  drawer: declared(drawer),
  openModal: called(openModal),
  openDrawer: called(openDrawer),
  openAlert: prompted(openAlert, ['confirmLabel']),
  openConfirm: prompted(openConfirm, ['confirmLabel', 'cancelLabel']),
  popover: {
    view: ({ store, text }) =>
      popover(
        { trigger: button('Open'), title: text('title'), open: store('open', true), arrow: true },
        () => text('children'),
      ),
    shows: ':popover-open',
  },
  tooltip: {
    view: ({ store, text }) =>
      tooltip({ trigger: button('Point'), open: store('open', true) }, text('children')),
    shows: ':popover-open',
  },
  toast: raised((props, { text }) => toast({ ...props, severity: 'info' }, text('children'))),
  toastPromise: [
    following(() => new Promise(() => {}), 'pending'),
    following(() => Promise.resolve(), 'done'),
    following(() => Promise.reject(new Error('Offline')), 'failed'),
  ],
}
