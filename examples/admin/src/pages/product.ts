import { Trash2 } from 'lucide'
import {
  breadcrumb,
  button,
  type Child,
  inject,
  openConfirm,
  render,
  renderIf,
  stack,
  type Store,
  storeOf,
} from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import type { Product } from '../../shared/model.js'
import { say, t } from '../../shared/texts.js'
import { loaded } from '../parts/loaded.js'
import { pageHeader } from '../parts/looks.js'
import { toastFailure, toastSuccess } from '../parts/notices.js'
import { productForm } from '../parts/product-form.js'
import { router } from '../routes.js'
import { session, shop } from '../services.js'

const BLANK: Product = {
  id: 0,
  name: '',
  sku: '',
  description: '',
  category: null,
  status: 'draft',
  price: null,
  stock: 0,
}

function header(title: Child, subtitle: Child, ...actions: Child[]): HTMLElement {
  const items = [{ label: t('products'), href: router.href('products') }, { label: title }]
  return stack({ gap: 'smaller' }, breadcrumb({ items }), pageHeader(title, subtitle, actions))
}

function deleteButton(saved: Store<Product>, isDeleted: Store<boolean>): HTMLElement {
  const repository = inject(shop).product

  async function remove(): Promise<void> {
    const { name } = saved.current
    const question = { title: t('deleteTitle', { name }), confirmLabel: t('delete') }
    if (!(await openConfirm({ ...question, color: 'danger' }, t('deleteText')))) return
    await repository.delete(saved.current)
    isDeleted.set(true)
    toastSuccess(say('deleted', { name }))
    await router.navigate('products', { replace: true })
  }

  return button(
    {
      variant: 'outline',
      color: 'danger',
      icon: Trash2,
      onClick: () => remove().catch(toastFailure),
    },
    t('delete'),
  )
}

function editor(first: Product): Child {
  const { can } = inject(session)
  const saved = storeOf(first)
  const isDeleted = storeOf(false)
  return [
    header(
      saved.at('name'),
      () => (can('product.write') ? saved.current.sku : say('readOnly')),
      renderIf(
        () => can('product.delete', saved.current),
        () => deleteButton(saved, isDeleted),
      ),
    ),
    productForm(saved, { isDeleted }),
  ]
}

export function product({ params }: PageOf<typeof router, 'product'>): Child {
  const repository = inject(shop).product
  // Each product gets an editor of its own.
  return render(
    () => params.current.id,
    (id) => loaded(() => repository.load(id), editor),
  )
}

export function newProduct(): Child {
  const onSaved = ({ id }: Product) => router.navigate('product', { params: { id }, replace: true })
  return [header(t('newProduct'), undefined), productForm(storeOf(BLANK), { onSaved })]
}
