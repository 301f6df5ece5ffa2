import { definePolicy } from 'tinct-ui/app'
import type { Order, Product, User } from './model.js'

/** The app asks this what to offer, and the server asks it what to allow. */
export const policy = definePolicy({
  roles: { viewer: {}, editor: { inherits: ['viewer'] }, admin: { inherits: ['editor'] } },
  rolesOf: (user: User) => [user.role],
  permissions: {
    read: { viewer: true },
    'product.write': { editor: true },
    'product.delete': {
      editor: (_: User, product: Product) => product.status === 'draft',
      admin: true,
    },
    'order.ship': { editor: (_: User, order: Order) => order.status === 'paid' },
  },
})
