// Bundles every entry point with its dependencies, for pages that have no build of their own.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import manifest from '../package.json' with { type: 'json' }

const checkout = join(import.meta.dirname, '..')

/** The source file of each export of the package, by the name of its bundle. */
function entries() {
  const exported = Object.entries(manifest.exports).filter(([, files]) => files.default)
  const pairs = exported.flatMap(([path, files]) => {
    const name = path === '.' ? 'index' : path.slice('./'.length)
    const source = join(checkout, files.default.replace('./dist/', '').replace(/js$/, 'ts'))
    if (!name.includes('*')) return [[name, source]]
    const stems = readdirSync(join(source, '..')).map((file) => file.replace(/\.ts$/, ''))
    return stems.map((stem) => [name.replace('*', stem), source.replace('*', stem)])
  })
  return Object.fromEntries(pairs)
}

/** Writes a module for each entry point. What they have in common is in `chunks`, once. */
export async function buildBrowserBundle(outDir) {
  await build({
    root: checkout,
    logLevel: 'warn',
    // A test runner sets NODE_ENV, which would bring in the dependencies' development builds.
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: {
      outDir,
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: 'LICENSES.md' },
      lib: { entry: entries(), formats: ['es'] },
      rolldownOptions: {
        output: {
          minify: true,
          chunkFileNames: 'chunks/[name]-[hash].js',
          postBanner: '/*! tinct-ui, MIT. The licences of what it bundles are in LICENSES.md. */',
        },
      },
    },
  })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildBrowserBundle(join(checkout, 'dist/browser'))
}
