import type { Application, Request, RequestHandler } from 'express'
import jsonServer from 'json-server'
import { isValid } from 'tinct-ui'
import { checkProduct } from '../shared/check-product.js'
import type { Product } from '../shared/model.js'
import { policy } from '../shared/policy.js'
import { sampleData } from './sample-data.js'
import { addSessions } from './sessions.js'
import { summaryOf } from './summary.js'

type Can = ReturnType<typeof policy.for>

/** The fields of a product in a body, and nothing else that it holds. */
function productIn({ body, params }: Request): Product {
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : '')
  const { category, status, price, stock } = body
  const [name, sku, description] = [textOf(body.name), textOf(body.sku), textOf(body.description)]
  return { id: Number(params.id ?? 0), name, sku, description, category, status, price, stock }
}

/** json-server, behind a list of the requests that exist and of who may send them. */
export function createApi(): Application {
  const api = jsonServer.create().use(jsonServer.bodyParser)
  const tables = jsonServer.router(sampleData())
  const data = () => tables.db.getState()
  const userOf = addSessions(api)

  function allow(test: (can: Can, request: Request) => boolean | undefined): RequestHandler {
    return (request, response, next) => {
      const user = userOf(request)
      if (!user) return void response.sendStatus(401)
      const isAllowed = test(policy.for(user), request)
      if (isAllowed) next()
      else response.sendStatus(isAllowed === undefined ? 404 : 403)
    }
  }

  const validate: RequestHandler = (request, response, next) => {
    const product = productIn(request)
    const messages = checkProduct.checkSync(product)
    if (!isValid(messages)) return void response.status(422).json(messages)
    const isTaken = data().products.some(({ id, sku }) => sku === product.sku && id !== product.id)
    if (isTaken) return void response.sendStatus(409)
    request.body = { ...product, id: product.id || undefined }
    next()
  }

  const markShipped: RequestHandler = (request, _, next) => {
    request.body = { status: 'shipped' }
    next()
  }

  const rowIn = <Row extends { id: number }>(rows: Row[], { params }: Request): Row | undefined =>
    rows.find(({ id }) => String(id) === params.id)

  const mayRead = allow((can) => can('read'))
  const mayWrite = allow((can) => can('product.write'))
  const mayDelete = allow((can, request) => {
    const product = rowIn(data().products, request)
    return product && can('product.delete', product)
  })
  const mayShip = allow((can, request) => {
    const order = rowIn(data().orders, request)
    return order && request.body.status === 'shipped' && can('order.ship', order)
  })

  api.get('/summary', mayRead, (_, response) => void response.json(summaryOf(data())))
  api.get(['/products', '/products/:id', '/orders'], mayRead, tables)
  api.post('/products', mayWrite, validate, tables)
  api.put('/products/:id', mayWrite, validate, tables)
  api.delete('/products/:id', mayDelete, tables)
  api.patch('/orders/:id', mayShip, markShipped, tables)
  return api.use((_, response) => void response.sendStatus(404))
}
