import {
  batch,
  button,
  type Child,
  currentLocale,
  type Draft,
  draftOf,
  flex,
  form,
  formControl,
  grid,
  inject,
  inputField,
  numberField,
  openConfirm,
  paper,
  radioGroup,
  type Readable,
  renderIf,
  selectField,
  type Store,
  submitButton,
  text,
  textArea,
} from 'tinct-ui'
import { beforeExit } from 'tinct-ui/app'
import { checkProduct } from '../../shared/check-product.js'
import { CATEGORIES, EUROS, type Product, PRODUCT_STATES } from '../../shared/model.js'
import { say, t, type TextKey } from '../../shared/texts.js'
import { session, shop } from '../services.js'
import { section } from './looks.js'
import { reasonOf, statusOf, toastSuccess } from './notices.js'

function fields(draft: Store<Product>, readOnly: () => boolean): HTMLElement {
  const field = (label: TextKey, control: Child, hint?: TextKey) =>
    formControl({ label: t(label), helperText: hint && t(hint), readOnly }, control)

  const details = section(
    t('details'),
    field('name', inputField({ value: draft.at('name') })),
    grid(
      { columns: { sm: 1, lg: 2 }, align: 'start' },
      field('sku', inputField({ value: draft.at('sku'), spellcheck: false }), 'skuHint'),
      field(
        'category',
        selectField({
          value: draft.at('category'),
          items: CATEGORIES,
          itemFormat: (item) => say(item),
        }),
      ),
    ),
    field('description', textArea({ value: draft.at('description'), minRows: 2 })),
    grid(
      { columns: 2, align: 'start' },
      field(
        'price',
        numberField({ value: draft.at('price'), formatOptions: EUROS, steppers: false }),
      ),
      field('stock', numberField({ value: draft.at('stock'), min: 0 })),
    ),
  )
  const status = section(
    t('status'),
    radioGroup({
      'aria-label': t('status'),
      value: draft.at('status'),
      items: PRODUCT_STATES,
      itemFormat: (item) => say(item),
      itemDescription: (item) => t(`${item}Hint`),
      variant: 'card',
      readOnly,
    }),
  )
  return grid(
    { columns: { sm: 1, lg: 'minmax(0, 2fr) minmax(0, 1fr)' }, align: 'start' },
    details,
    status,
  )
}

function saveBar({ isDirty }: Draft<Product>): HTMLElement {
  return paper(
    {
      css: {
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'flex-end',
        gap: 'smaller',
        position: () => (isDirty.current ? 'sticky' : 'static'),
        bottom: 'small',
        padding: 'small',
        backgroundColor: 'surfaceRaised',
        boxShadow: () => (isDirty.current ? 'raisedFurther' : 'flat'),
      },
    },
    text(
      {
        size: 'small',
        variant: 'muted',
        css: { display: { sm: 'none', md: 'block' }, flex: 1, paddingInlineStart: 'smaller' },
      },
      () => isDirty.current && say('unsaved'),
    ),
    flex(
      { gap: 'smaller', css: { flex: 'none' } },
      button(
        { type: 'reset', variant: 'ghost', color: 'neutral', disabled: () => !isDirty.current },
        t('discard'),
      ),
      submitButton(t('save')),
    ),
  )
}

function askToDiscard(): Promise<boolean> {
  const labels = {
    title: t('discardTitle'),
    confirmLabel: t('discard'),
    cancelLabel: t('keepEditing'),
  }
  return openConfirm({ ...labels, color: 'danger' }, t('discardText'))
}

interface ProductFormOptions {
  onSaved?: (product: Product) => unknown
  /** The edits of a product that is gone are not worth a question. */
  isDeleted?: Readable<boolean>
}

/** Edits a copy of `saved`, which changes only once the server has agreed. */
export function productForm(
  saved: Store<Product>,
  { onSaved, isDeleted }: ProductFormOptions,
): HTMLElement {
  const { can } = inject(session)
  const repository = inject(shop).product
  const draft = draftOf(saved, { validation: checkProduct })

  beforeExit(askToDiscard, { when: () => draft.isDirty.current && !isDeleted?.current })
  // Messages that are showing are worded again in another language.
  currentLocale.subscribe(() => draft.allMessages.current.length > 0 && draft.validate())

  async function save(product: Product): Promise<void> {
    const withReply = await repository.addOrUpdate(product)
    batch(() => {
      // What was typed while the request was under way stays in the draft.
      draft.update(withReply)
      saved.set(withReply(product))
    })
    toastSuccess(say('saved', { name: product.name }))
    onSaved?.(saved.current)
  }

  return form(
    {
      store: draft,
      defaultValue: saved,
      onSubmit: (product, { setMessages }) =>
        save(product).catch((error: unknown) => {
          if (statusOf(error) !== 409) throw error
          setMessages([{ path: '.sku', text: say('skuTaken') }])
        }),
      failureText: (error) => say('notSaved', { reason: reasonOf(error) }),
    },
    fields(draft, () => !can('product.write')),
    renderIf(
      () => can('product.write'),
      () => saveBar(draft),
    ),
  )
}
