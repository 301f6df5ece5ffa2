import * as kit from 'tinct-ui'
import { routerOf } from 'tinct-ui/app'
import { http } from 'tinct-ui/data'
import { light } from 'tinct-ui/themes'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { show } from '../support/view.js'
import { faultOf } from './entry-points.js'

const { button, h, mount, storeOf } = kit
const view = () => h.p('Text')
const run = () => {}
const items = ['a']
const table = { label: 'Cities', rows: [], rowId: run, columns: [{ field: 'name' }] }

/** By kind of mistake: a call, and what its error has to say. */
const mistakes = {
  stores: [
    [() => (storeOf(0).current = 1), 'current is read-only. Use set.'],
    [() => (storeOf({ a: 0 }).at('a').current = 1), 'current is read-only. Use set.'],
    [() => storeOf(0).update(1), 'update needs a function'],
    [() => storeOf(0).handle(1), 'handle needs a function'],
    [() => kit.validation({ name: run }), 'validation needs a rule, a Standard Schema'],
    [() => kit.tracker().track(Promise.resolve()), 'track needs a function as its job'],
    [() => kit.historyOf(kit.derived(() => 1)), 'got a readable of 1'],
    [() => kit.form({ store: { name: '' } }), 'Make one with storeOf, and pass it without'],
    [() => kit.inject('session'), 'inject needs the result of contextKey'],
  ],
  views: [
    [() => mount(document.querySelector('#none'), view), 'got null. Pass what document.query'],
    [() => mount(view, h.div()), 'mount needs an element or a shadow root as its target'],
    [() => mount(h.div(), async () => view()), 'got an async function. Write it as () => …'],
    [() => kit.modal({ title: 'Edit' }, async () => view()), 'modal needs a function that makes'],
    [() => h.div(async () => view()), 'got a promise. Show it with renderAwait.'],
    [() => h.p('Text', { id: 'a' }), /^h.p needs text.* Props go first/],
    [() => h.p(storeOf({ name: 'Ada' })), 'data has to be turned into text'],
    [() => h.div(kit.tabs), 'tabs needs { items } as its first argument, but got nothing'],
    [() => kit.menu({ trigger: button }, view), 'as its trigger, but got a function'],
    [() => kit.renderIf(true, view, view), 'renderIf needs { otherwise: () => … }'],
    [() => kit.renderIf(true, view, { otherwise: view() }), 'as its otherwise, but got a node'],
    [() => kit.renderEach([], view), 'renderEach needs { key } as its options'],
    [() => kit.modal({ title: 'Edit', footer: view() }, view), 'as its footer, but got a node'],
    [() => kit.formControl(kit.inputField()), 'formControl needs an object as its first'],
    [() => kit.tag('New', { color: 'info' }), 'tag needs an object as its first argument'],
    [() => kit.spinner('Loading'), 'spinner needs an object as its first argument'],
    [() => kit.toast(new Error('Failed')), 'toast needs text or a node'],
  ],
  'props of other kits': [
    [() => h.div({ className: 'a' }), 'h needs class in place of the prop className'],
    [() => h.label({ htmlFor: 'a' }), 'needs for in place'],
    [() => h.div({ children: 'Text' }), 'needs further arguments in place'],
    [() => h.div({ onDoubleClick: run }), 'needs onDblClick in place'],
    [() => h.div({ dangerouslySetInnerHTML: {} }), 'unsafeHtml'],
    [() => h.div({ ref: { current: null } }), 'h.div needs a function that takes the element'],
    [() => h.div({ style: 'color: red' }), 'takes an object'],
    [() => h.div({ css: 'color: red' }), 'css needs an object'],
    [() => kit.css`color: red;`, 'css needs an object'],
    [() => button({ onClick: 'save()' }), 'button needs a function as its onClick'],
    [() => button({ isDisabled: true }), 'button needs disabled in place'],
    [() => kit.inputField({ className: 'a' }), 'inputField needs class in place'],
    [() => kit.inputField({ onchange: run }), 'inputField needs onChange in place'],
    [() => kit.inputField({ defaultValue: 'a' }), 'inputField needs value in place'],
    [() => kit.inputField({ label: 'Name' }), 'inputField needs a formControl({ label }, …)'],
    [() => kit.checkbox({ checked: true }), 'checkbox needs value in place'],
    [() => kit.checkbox({ value: 'yes' }), 'checkbox needs true or false as its value'],
    [() => kit.selectField({ options: items }), 'selectField needs items in place'],
    [() => kit.modal({ title: 'Edit', isOpen: true }, view), 'modal needs open in place'],
    [() => button({ icon: 'check' }), "Import one, such as Check from 'lucide'."],
  ],
  words: [
    [() => button({ variant: 'primary' }), 'button has no variant "primary". It has: solid'],
    [() => button({ size: 'lg' }), 'button has no size "lg". It has: '],
    [() => kit.inputField({ size: 'md' }), 'has no size "md"'],
    [() => button({ color: 'red' }), /button got the color "red".* It has: primary/],
    [() => kit.badge({ color: 'grey' }), 'badge got the color "grey"'],
    [() => kit.alert({ severity: 'danger' }), 'info, success, warning or error'],
    [() => kit.toast({ severity: 'danger' }, 'Failed'), 'toast needs one of info, success'],
    [() => kit.divider({ orientation: 'column' }), 'one of horizontal, vertical'],
    [() => kit.drawer({ title: 'Edit', edge: 'left' }, view), 'one of start, end, top, bottom'],
    [() => kit.tooltip({ trigger: button(), placement: 'topLeft' }, 'Hint'), 'with -start, -end'],
    [() => kit.setTheme('dark'), 'got the name "dark". Import one from tinct-ui/themes'],
    [() => kit.setTheme({ colors: {} }), 'change one with extendTheme'],
    [() => kit.themeChoice({ light, dark: 'dark' }), 'themeChoice needs a theme'],
    [() => kit.addLocales('de'), 'addLocales needs { locale, texts }'],
  ],
  data: [
    [() => kit.tabs({ items }), 'tabs needs { value, label, content } as its item, but got "a"'],
    [() => kit.tabs({ items: [{ value: 'a', label: 'A', content: view() }] }), 'as its content'],
    [() => kit.navBar({ items: [{ title: 'Home' }] }), 'navBar needs text or a node as its label'],
    [() => kit.breadcrumb([{ label: 'Home' }]), 'breadcrumb needs { items }'],
    [() => kit.commandPalette({ items }), 'commandPalette needs { label }'],
    [() => kit.radioGroup({ items, itemFormat: 'name' }), 'needs a function as its itemFormat'],
    [() => kit.selectField({ items: storeOf({}) }), 'got a readable of an object'],
    [() => kit.inputField({ messages: 'Enter a name' }), 'needs an array as its messages'],
    [() => kit.fileField({ accept: ['.pdf'] }), 'fileField needs a string as its accept'],
    [() => kit.avatar({ name: { first: 'Ada' } }), 'avatar needs a string as its name'],
    [() => kit.dataTable({ ...table, sorting: 'name' }), 'needs an array as its sorting'],
    [() => kit.numberField({ value: '5' }), 'numberField needs a number as its value'],
    [() => kit.tagsField({ value: 'a, b' }), 'tagsField needs an array as its value'],
    [() => kit.dataTable({ ...table, columns: ['name'] }), 'needs a "field" or an "id"'],
    [() => kit.dataTable({ ...table, toolbar: true }), 'needs a function as its toolbar'],
    [() => kit.dataTable({ ...table, toolbar: kit.tableToolbar }), 'tableToolbar'],
    [() => kit.dataTable({ ...table, columnMenu: kit.tableColumnMenu }), 'tableColumnMenu'],
    [() => kit.dataTable({ ...table, columns: [{ id: 'a', filter: kit.textFilter }] }), 'Filter'],
    [() => kit.dataTable({ ...table, columns: [{ id: 'a', cell: view() }] }), 'as its cell'],
    [() => kit.dataTable({ ...table, selection: 'multi' }), 'as its selection'],
    [() => http({ baseURL: '/api' }), 'http needs a string as its base URL'],
    [() => http('/api').use(run), 'use needs an object'],
    [() => routerOf([{ path: '/' }]), 'routerOf needs an object as its routes, but got an array'],
    [() => routerOf({ home: '/' }).view(), 'router.view needs an object as its pages'],
    [() => routerOf({ home: '/' }).view({ home: view() }, { notFound: view }), 'page "home"'],
  ],
}

describe.each(Object.entries(mistakes))('%s', (_, calls) => {
  test.each(calls.map(([call, advice]) => [advice, call]))('%s', async (advice, call) => {
    expect(await faultOf(call)).toMatch(advice)
  })
})

test.each([
  ...['button', 'alert', 'badge', 'card', 'code', 'codeBlock', 'divider', 'heading', 'link'],
  ...['paper', 'text', 'visuallyHidden', 'checkbox', 'toggleSwitch', 'form', 'submitButton'],
  ...['box', 'container', 'flex', 'grid', 'stack', 'appFrame', 'menuItem', 'toast'],
])('%s says that props go before children', (name) => {
  expect(() => kit[name]('Text', { id: 'a' })).toThrow(new RegExp(`^${name} .* Props go first`))
})

test('a variant that another theme gives to another component is still unknown', async () => {
  kit.extendTheme(light, { components: { badge: { variants: { festive: {} } } } })
  expect(await faultOf(() => kit.badge({ variant: 'festive' }))).toBe('')
  expect(await faultOf(() => button({ variant: 'festive' }))).toMatch('no variant "festive"')
})

test('null stands for a prop that is left out', async () => {
  expect(await faultOf(() => kit.grid({ columns: null }))).toBe('')
  expect(await faultOf(() => kit.colorField({ swatches: null }))).toBe('')
})

test('onclick in lower case, and a component that needs no props passed uncalled, work', async () => {
  const onclick = vi.fn()
  show(() => [button({ onclick }, 'Save'), kit.formControl({ label: 'Name' }, kit.inputField)])
  await page.getByRole('button', { name: 'Save' }).click()
  expect(onclick).toHaveBeenCalledOnce()
  await expect.element(page.getByRole('textbox', { name: 'Name' })).toBeVisible()
})
