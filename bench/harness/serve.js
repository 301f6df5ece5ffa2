import { createServer } from 'node:http'
import { extname } from 'node:path'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Serves a map of paths to contents on loopback. */
export async function serve(files) {
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, {
      'Content-Type': TYPES[extname(url)] ?? 'application/octet-stream',
      // An isolated page has a timer that ticks in 5 microseconds, not in 100.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    })
    response.end(files.get(url))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    address: `http://127.0.0.1:${server.address().port}/index.html`,
    close: () => server.close().closeAllConnections(),
  }
}
