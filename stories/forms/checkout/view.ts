import { CircleCheck } from 'lucide'
import {
  checkbox,
  type Child,
  combobox,
  derived,
  fieldList,
  flex,
  form,
  formatCurrency,
  formControl,
  grid,
  h,
  heading,
  icon,
  inputField,
  numberField,
  onMount,
  paper,
  radioGroup,
  type Reactive,
  render,
  selectField,
  stack,
  type Store,
  storeOf,
  submitButton,
  text,
} from 'tinct-ui'
import {
  cities,
  deliveries,
  type Item,
  newItem,
  type Order,
  orderStore,
  products,
  sumsOf,
} from './order.js'
import { t, type TextKey } from './texts.js'

const euros = (amount: Reactive<number>) => formatCurrency(amount, 'EUR')

/** An `itemFormat` in the language of the view that asks for it. */
function translatedNames<Key extends TextKey>(keys: readonly Key[]): (key: Key) => string {
  const names = new Map(keys.map((key) => [key, t(key)]))
  return (key) => names.get(key)?.current ?? key
}

function required(label: TextKey, control: Child) {
  return formControl({ label: t(label), required: true }, control)
}

function sectionTitle(title: TextKey) {
  return heading({ level: 2, size: 'small', css: { marginBottom: 'tiny' } }, t(title))
}

function section(title: TextKey, ...fields: Child[]) {
  return stack(
    { as: 'section', gap: 'smaller' },
    sectionTitle(title),
    grid({ columns: { sm: 1, md: 2 } }, fields),
  )
}

function contactFields(contact: Store<Order['contact']>) {
  return section(
    'contact',
    required('name', inputField({ value: contact.at('name'), autocomplete: 'name' })),
    required(
      'email',
      inputField({ value: contact.at('email'), type: 'email', autocomplete: 'email' }),
    ),
  )
}

function addressFields(address: Store<Order['address']>) {
  return section(
    'address',
    required('street', inputField({ value: address.at('street'), autocomplete: 'address-line1' })),
    required(
      'city',
      combobox({
        value: address.at('city'),
        items: cities,
        itemFormat: translatedNames(cities),
        placeholder: t('citySearch'),
        autocomplete: 'address-level2',
      }),
    ),
  )
}

function itemFields(item: Store<Item>) {
  return grid(
    { columns: { sm: 'minmax(0, 1fr) 7.5rem', md: 'minmax(0, 1fr) 9rem' }, gap: 'small' },
    required(
      'product',
      selectField({
        value: item.at('product'),
        items: products,
        itemFormat: translatedNames(products),
        placeholder: t('chooseProduct'),
      }),
    ),
    required(
      'quantity',
      numberField({
        value: item.at('quantity'),
        min: 1,
        max: 20,
        formatOptions: { maximumFractionDigits: 0 },
      }),
    ),
  )
}

function deliveryField(delivery: Store<Order['delivery']>) {
  const kinds = ['standard', 'express'] as const
  return formControl(
    { label: sectionTitle('delivery') },
    radioGroup({
      value: delivery,
      items: kinds,
      itemFormat: translatedNames(kinds),
      itemDescription: (kind) =>
        t('arrival', { days: deliveries[kind].days, price: euros(deliveries[kind].price) }),
      variant: 'card',
      orientation: 'horizontal',
      css: { columnGap: 'normal' },
    }),
  )
}

function orderSummary(order: Store<Order>) {
  const sums = derived(() => sumsOf(order.current))
  const line = (label: Child, sum: keyof typeof sums.current) =>
    flex(
      { justify: 'space-between', gap: 'normal' },
      h.span(label),
      h.span(
        { css: { fontVariantNumeric: 'tabular-nums' } },
        euros(() => sums.current[sum]),
      ),
    )
  return paper(
    { as: 'section', css: { position: 'sticky', top: 'normal' } },
    stack(
      sectionTitle('summary'),
      stack(
        { gap: 'smaller', css: { color: 'fontMuted', fontSize: 'small' } },
        line(t('goods', { count: () => sums.current.count }), 'goods'),
        line(t('delivery'), 'shipping'),
      ),
      text(
        {
          as: 'div',
          variant: 'strong',
          css: {
            paddingTop: 'normal',
            borderTopStyle: 'solid',
            borderTopWidth: 'normal',
            borderTopColor: 'border',
          },
        },
        line(t('total'), 'total'),
      ),
      formControl({}, checkbox({ value: order.at('terms'), required: true }, t('terms'))),
      submitButton({ size: 'large' }, t('submit')),
    ),
  )
}

function orderForm(onSubmit: (order: Order) => void) {
  const order = orderStore()
  return form(
    { store: order, onSubmit },
    heading({ level: 1, size: 'larger' }, t('title')),
    grid(
      {
        columns: { sm: 1, lg: 'minmax(0, 1fr) 20rem' },
        gap: { sm: 'huge', lg: 'giant' },
        align: 'start',
      },
      stack(
        { gap: 'huge' },
        contactFields(order.at('contact')),
        addressFields(order.at('address')),
        fieldList(
          {
            label: sectionTitle('items'),
            value: order.at('items'),
            key: (item) => item.id,
            create: newItem,
            min: 1,
          },
          itemFields,
        ),
        deliveryField(order.at('delivery')),
      ),
      orderSummary(order),
    ),
  )
}

function confirmation(order: Order) {
  const { name } = order.contact
  const { street, city } = order.address
  const title = heading(
    { level: 1, size: 'large', tabIndex: -1, css: { outline: 0 } },
    t('thanks', { name }),
  )
  onMount(() => title.focus())
  return paper(
    { css: { paddingBlock: 'giant', textAlign: 'center' } },
    stack(
      { gap: 'small', align: 'center' },
      icon({ css: { color: 'success.main', fontSize: '2.5rem' } }, CircleCheck),
      title,
      text(
        { variant: 'muted' },
        t('onItsWay', { street, city: city ? t(city) : '', total: euros(sumsOf(order).total) }),
      ),
    ),
  )
}

export function checkout() {
  const placed = storeOf<Order | undefined>(undefined)
  return h.div(
    { css: { maxWidth: '62rem', marginInline: 'auto' } },
    render(placed, (order) =>
      order ? confirmation(order) : orderForm((sent) => placed.set(sent)),
    ),
  )
}
