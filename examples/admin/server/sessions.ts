import { randomUUID } from 'node:crypto'
import type { Application, Request } from 'express'
import type { User } from '../shared/model.js'

const ACCOUNTS = ['viewer', 'editor', 'admin'] as const
const PASSWORD = 'demo'
const COOKIE = 'moonbase'

/** Adds signing in and out to a server, and returns how to tell who has sent a request. */
export function addSessions(api: Application): (request: Request) => User | undefined {
  const users = new Map<string, User>()
  const tokenOf = ({ headers }: Request): string =>
    new RegExp(`(?:^|; )${COOKIE}=([\\w-]+)`).exec(headers.cookie ?? '')?.[1] ?? ''
  const userOf = (request: Request): User | undefined => users.get(tokenOf(request))

  api.get('/session', (request, response) => void response.json(userOf(request) ?? null))

  api.post('/session', ({ body }, response) => {
    const role = ACCOUNTS.find((name) => name === body.name)
    if (!role || body.password !== PASSWORD) return void response.sendStatus(401)
    const token = randomUUID()
    users.set(token, { name: role, role })
    response.cookie(COOKIE, token, { httpOnly: true, sameSite: 'strict' }).json(users.get(token))
  })

  api.delete('/session', (request, response) => {
    users.delete(tokenOf(request))
    response.clearCookie(COOKIE).sendStatus(204)
  })

  return userOf
}
