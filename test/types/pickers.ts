import { combobox, nativeSelect, selectField, storeOf } from 'tinct-ui'

interface City {
  id: number
  name: string
}
declare const cities: City[]
const home = storeOf<City | null>(null)
const visited = storeOf<City[]>([])

combobox({ items: cities, itemFormat: (city) => city.name, value: home })
combobox({ items: storeOf(cities), filterBy: (city) => city.name, onChange: (city) => city?.id })
combobox({ items: cities, filterBy: (all, query) => all.filter(({ name }) => name === query) })
combobox({ items: ['Bern'], filterBy: (all, query) => all.filter((name) => name === query) })
combobox({ items: () => cities, itemKey: (city) => city.id })
combobox({
  items: async (query, { signal }) => (await fetch(query, { signal })).json() as Promise<City[]>,
  itemFormat: (city) => city.name,
  createItem: (name) => ({ id: 0, name }),
})
combobox({ items: cities, multiple: true, value: visited, onChange: (all) => all[0]?.name })
selectField({ items: cities, multiple: true, value: visited, itemFormat: (city) => city.name })
nativeSelect({ items: cities, value: home, itemGroup: (city) => city.name })

// @ts-expect-error A multiple one holds a list.
selectField({ items: cities, multiple: true, value: home })
// @ts-expect-error A filter gives the matches, not a verdict on one item.
combobox({ items: cities, filterBy: (city, query) => city.name === query })
// @ts-expect-error There is no such strategy.
combobox({ items: cities, selectionStrategy: 'first' })
