// The small apps that have a size budget, and the way to weigh them.
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const checkout = join(import.meta.dirname, '..')
const APP = join(checkout, 'app.js')

/** Each app's source, and the most that it may weigh gzipped, in bytes. */
export const BUDGETS = {
  stores: {
    name: 'Only stores',
    limit: 4000,
    source: `
      import { batch, derived, effect, lensOf, storeOf } from 'tinct-ui'
      const person = storeOf({ name: '', age: 0 })
      const age = person.at('age').map(lensOf(String, Number))
      const adult = derived(() => person.current.age >= 18)
      const rename = person.handle((old, name) => ({ ...old, name }))
      effect(() => console.log(person.at('name').current, adult.current))
      batch(() => {
        age.set('30')
        rename('Ada')
      })`,
  },
  button: {
    name: 'A theme and a button',
    limit: 20_000,
    source: `
      import { button, mount, setTheme } from 'tinct-ui'
      import { light } from 'tinct-ui/themes'
      setTheme(light)
      mount(document.body, () => button({ onClick: () => console.log('Saved') }, 'Save'))`,
  },
  table: {
    name: 'A page with a plain table',
    limit: 50_000,
    source: `
      import { dataTable, mount, setTheme, storeOf } from 'tinct-ui'
      import { light } from 'tinct-ui/themes'
      setTheme(light)
      const rows = storeOf([{ id: 1, name: 'Bern' }])
      const columns = [{ field: 'name', title: 'Name' }]
      mount(document.body, () => dataTable({ label: 'Cities', rows, rowId: (row) => row.id, columns }))`,
  },
}

/**
 * Builds an app for production from the kit's source, dependencies included. Gives its code, its
 * gzipped size, and the paths of the modules that are left in it.
 */
export async function bundleApp(source) {
  const app = {
    name: 'app',
    enforce: 'pre',
    resolveId: (id) => (id === APP ? id : null),
    load: (id) => (id === APP ? source : null),
  }
  const { output } = await build({
    root: checkout,
    logLevel: 'error',
    plugins: [app],
    // A test runner sets NODE_ENV, which would bring in the dependencies' development builds.
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: { write: false, rolldownOptions: { input: APP } },
  })
  const code = output.map((chunk) => chunk.code).join('')
  const modules = output
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .map(([path]) => path)
  return { code, gzipped: gzipSync(code).length, modules }
}
