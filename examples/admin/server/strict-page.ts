import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'

/** What the build writes wherever a nonce belongs. */
export const NONCE_MARK = '__NONCE__'

function policyWith(nonce: string): string {
  return [
    "default-src 'none'",
    // A module that the app imports later inherits the nonce of its script.
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "connect-src 'self'",
    'img-src data:', // The page's empty icon.
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join('; ')
}

/** Answers all but the build's assets with its page, under a policy with a new nonce each time. */
export function strictPage(folder: string) {
  const html = readFileSync(join(folder, 'index.html'), 'utf8')
  const assets = new Set(readdirSync(join(folder, 'assets')).map((name) => `/assets/${name}`))
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    if (assets.has(request.url ?? '')) return next()
    const nonce = randomBytes(16).toString('base64')
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': policyWith(nonce),
      // A stored copy would use its nonce twice.
      'Cache-Control': 'no-store',
    })
    response.end(html.replaceAll(NONCE_MARK, nonce))
  }
}
