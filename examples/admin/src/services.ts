import { storeOf, themeChoice, setLocale, addLocales } from 'tinct-ui'
import { defineService } from 'tinct-ui/app'
import {
  authentication,
  ensureOk,
  http,
  persistedStore,
  readJson,
  restCollection,
  restEntity,
} from 'tinct-ui/data'
import de from 'tinct-ui/locales/de'
import { dark, light } from 'tinct-ui/themes'
import type { Order, Product, Summary, User } from '../shared/model.js'
import { policy } from '../shared/policy.js'
import { askToSignIn } from './parts/sign-in.js'

const server = http('/api').acceptJson().timeout(15_000)

/** The user's theme and language. Both are remembered. */
export const preferences = defineService('preferences', {
  start() {
    const language = persistedStore(navigator.language.startsWith('de') ? 'de' : 'en', {
      key: 'moonbase-language',
    })
    addLocales(de)
    language.subscribe(setLocale)
    return { language, theme: themeChoice({ light, dark }) }
  },
})

/** Who is signed in. The session itself is a cookie, which no script can read. */
export const session = defineService('session', {
  needs: { preferences },
  async start(_, { signal }) {
    const endpoint = server.at('session')
    const auth = authentication<User>({
      statuses: [401],
      authenticate: (login) =>
        askToSignIn((account) => readJson(endpoint.json(account).post()), login.signal),
    })

    // The user outlasts a session that has run out, so that the page and its edits stay.
    const user = storeOf<User | undefined>(undefined)
    auth.principal.subscribe((principal) => principal && user.set(principal))

    async function signOut(): Promise<void> {
      auth.clear()
      user.set(undefined)
      await ensureOk(endpoint.delete())
    }

    const known = await readJson<User | null>(endpoint.signal(signal).get())
    if (known) auth.complete(known)
    return { auth, user, can: policy.for(user), signOut }
  },
})

/** The shop's data. */
export const shop = defineService('shop', {
  needs: { session },
  start({ session }) {
    const api = server.use(session.auth)
    const product = { id: ({ id }: Product) => id }
    return {
      summary: () => readJson<Summary>(api.get('summary')),
      products: restCollection<Product>(product, api.at('products')),
      product: restEntity(product, api.at('products'), { initialId: 0 }),
      orders: restCollection<Order>({ id: ({ id }) => id }, api.at('orders')),
      ship: ({ id }: Order) => ensureOk(api.at('orders', id).json({ status: 'shipped' }).patch()),
    }
  },
})
