import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { buildBrowserBundle } from '../../scripts/build-browser.js'

async function build() {
  const folder = await mkdtemp(join(tmpdir(), 'tinct-browser-'))
  try {
    await buildBrowserBundle(folder)
    const entries = await readdir(folder, { recursive: true, withFileTypes: true })
    const paths = entries
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
    const nameOf = (path) => relative(folder, path).replaceAll('\\', '/')
    return await Promise.all(
      paths.map(async (path) => [nameOf(path), await readFile(path, 'utf8')]),
    )
  } finally {
    await rm(folder, { recursive: true })
  }
}

let built

/** The package's browser bundle as files to serve. Each folder is another copy of the kit. */
export async function bundleIn(folder) {
  const files = await (built ??= build())
  return Object.fromEntries(files.map(([name, text]) => [`/${folder}/${name}`, text]))
}
