import fc from 'fast-check'
import { batch, createScope, storeOf } from 'tinct-ui'
import { tableState } from 'tinct-ui/headless'
import { expect, test } from 'vitest'

const FIELDS = ['name', 'size']
const collator = new Intl.Collator('en', { numeric: true })
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** A table with no cleverness: it works everything out anew, each time. */
class Model {
  plan = []
  search = ''
  least = null
  selected = new Set()

  constructor(rows) {
    this.rows = rows
  }

  shown() {
    const passes = ({ name, size }) =>
      [name, size].some((value) => plain(String(value ?? '')).includes(plain(this.search))) &&
      (this.least === null || (size !== null && size >= this.least))
    return this.rows.filter(passes).sort((a, b) => {
      for (const { column, direction } of this.plan) {
        const [x, y] = [a[column], b[column]]
        if (x === y) continue
        if (x === null || y === null) return x === null ? 1 : -1
        const order = column === 'size' ? x - y : collator.compare(x, y)
        if (order) return direction === 'asc' ? order : -order
      }
      return 0
    })
  }

  click(column, additive) {
    const old = this.plan.find((key) => key.column === column)
    const next = { undefined: 'asc', asc: 'desc' }[old?.direction]
    const own = next ? [{ column, direction: next }] : []
    if (!additive) this.plan = own
    else if (!old) this.plan = [...this.plan, ...own]
    else this.plan = this.plan.flatMap((key) => (key === old ? own : key))
  }

  mark(rows, selected) {
    for (const { id } of rows) this.selected[selected ? 'add' : 'delete'](id)
  }
}

const anyRow = fc.record({
  name: fc.constantFrom('Arc', 'arc', 'Ärc', 'bar 2', 'bar 10', 'Zar', null),
  size: fc.option(fc.integer({ min: -2, max: 12 })),
})
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args)
const anyStep = fc.oneof(
  step('sort', fc.constantFrom(...FIELDS), fc.boolean()),
  step('search', fc.constantFrom('', 'AR', 'ärc', '1', 'q')),
  step('filter', fc.option(fc.nat(12))),
  step('edit', fc.nat(), anyRow),
  step('append', anyRow),
  step('remove', fc.nat()),
  step('reverse'),
  step('toggle', fc.nat()),
  step('range', fc.nat(), fc.nat()),
  step('toggleAll'),
)

function stepsOf(model, table, rows) {
  let nextId = 1e6
  const shownAt = (place) => model.shown().at(place % model.shown().length)
  function setRows(list) {
    model.rows = list
    rows.set(list)
  }
  function toggle(place) {
    const row = shownAt(place)
    if (!row) return
    model.mark([row], !model.selected.has(row.id))
    table.selection.toggle(row.id)
  }
  return {
    sort(column, additive) {
      model.click(column, additive)
      table.sortBy(column, additive)
    },
    search: (text) => table.setSearch((model.search = text)),
    filter: (min) =>
      table.setFilter('size', { type: 'range', min: (model.least = min) ?? undefined }),
    edit(place, change) {
      const row = shownAt(place)
      if (!row) return
      model.rows = model.rows.map((old) => (old === row ? { ...row, ...change } : old))
      const store = table.storeOf(row)
      batch(() => FIELDS.forEach((field) => store.at(field).set(change[field])))
    },
    append: (row) => setRows([...rows.current, { ...row, id: nextId++ }]),
    remove(place) {
      const row = rows.current[place % rows.current.length]
      model.selected.delete(row?.id)
      setRows(rows.current.filter((other) => other !== row))
    },
    reverse: () => setRows(rows.current.toReversed()),
    toggle,
    range(first, second) {
      const shown = model.shown()
      if (shown.length === 0) return
      const [from, to] = [first % shown.length, second % shown.length]
      toggle(from)
      model.mark(
        shown.slice(Math.min(from, to), Math.max(from, to) + 1),
        model.selected.has(shown[from].id),
      )
      table.selection.extendTo(shown[to].id)
    },
    toggleAll() {
      model.mark(model.shown(), !model.shown().every(({ id }) => model.selected.has(id)))
      table.selection.toggleAll()
    },
  }
}

function follow(first, steps) {
  const model = new Model(first.map((row, id) => ({ ...row, id })))
  const [rows, value] = [storeOf(model.rows), storeOf([])]
  const columns = FIELDS.map((field) => ({ field }))
  const table = tableState({
    rows,
    columns,
    rowId: ({ id }) => id,
    selection: { mode: 'multi', value },
  })
  const actions = stepsOf(model, table, rows)

  for (const [name, ...args] of steps) {
    actions[name](...args)
    const shown = model.shown()
    const selected = shown.filter(({ id }) => model.selected.has(id)).length
    expect(JSON.stringify(rows.current)).toBe(JSON.stringify(model.rows))
    expect(JSON.stringify(table.rows.matching.current)).toBe(JSON.stringify(shown))
    expect(String(value.current.toSorted())).toBe(String([...model.selected].sort()))
    expect(table.selection.coverage.current).toBe(
      selected === 0 ? 'none' : selected === shown.length ? 'all' : 'some',
    )
  }
}

test.each([
  ['short lists', { maxLength: 30 }, 250],
  ['lists that are sorted by keys', { minLength: 1100, maxLength: 1200 }, 6],
])(
  'any sequence of sort, filter, edit and select agrees with a naive model: %s',
  (_, size, numRuns) => {
    const steps = fc.array(anyStep, { minLength: 10, maxLength: 30 })
    const property = fc.property(fc.array(anyRow, size), steps, (first, taken) => {
      const scope = createScope()
      scope.run(() => follow(first, taken))
      scope.dispose()
    })
    fc.assert(property, { seed: 20261221, numRuns })
  },
)
