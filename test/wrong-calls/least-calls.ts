import { contextKey, h, storeOf } from 'tinct-ui'
import { defineService } from 'tinct-ui/app'
import { collectionOf, http } from 'tinct-ui/data'
import { light } from 'tinct-ui/themes'

const run = () => {}
const view = () => h.div()
const element = h.button('Open')
const store = storeOf([])
const file = new File([''], 'notes.txt')
const client = http('/api')
const resource = { id: run }
const items = []
const titled = { title: 'Edit' }
const rows = { value: store, key: run, create: run }
const table = { columns: [{ field: 'name' }], rows: [], rowId: run }
const tree = { items, itemKey: run, itemFormat: run }

/** Stands for an argument that may be anything. */
export const ANY = Symbol('any')

/** For each function that needs arguments, the least that it needs: nothing here can be left out. */
export const leastCalls = {
  kit: {
    setErrorHandler: [run],
    contextKey: ['session'],
    inject: [contextKey('session')],
    provide: [contextKey('session'), ANY, run],
    effect: [run],
    batch: [run],
    untracked: [run],
    derived: [run],
    onCleanup: [run],
    bind: [ANY, store],
    bindBoth: [store, store],
    draftOf: [store],
    historyOf: [store],
    listOf: [store],
    byId: [ANY, run],
    narrow: [run],
    isValid: [[]],
    setMessages: [store, []],

    extendTheme: [light, {}],
    themeToCss: [light],
    setTheme: [light],
    themeChoice: [{ light }],
    themeScope: [light, view],
    globalStyles: [{}],
    keyframes: [{}],
    defineRecipe: [{ name: 'chip' }],
    adoptStyles: [h.div().attachShadow({ mode: 'open' })],
    setStyleNonce: ['nonce'],
    raw: ['none'],
    token: ['spacing.small'],

    defineMessages: [{}],
    formatMessage: ['Hello'],
    formatCurrency: [ANY, 'EUR'],
    currencyLens: ['EUR'],
    localeScope: ['de', view],

    mount: [element, view],
    onMount: [run],
    listen: [element, 'click', run],
    errorBoundary: [view, view],
    render: [ANY, view],
    renderIf: [ANY, view],
    renderIs: [ANY, run, view],
    renderNotNull: [ANY, view],
    renderEach: [[], { key: run }, view],
    renderAwait: [ANY, { done: view }],
    styled: ['div', ANY],
    transition: [{ from: {} }],
    unsafeHtml: ['<hr>'],

    avatarGroup: [{ items }],
    copyButton: [{ value: 'text' }],
    dataList: [{ items }],
    emptyState: [titled],
    icon: [[]],
    kbd: ['Mod+K'],
    tag: ['New'],

    checkboxGroup: [{ items }],
    combobox: [{ items }],
    nativeSelect: [{ items }],
    radioGroup: [{ items }],
    segmentedControl: [{ items }],
    selectField: [{ items }],
    fieldList: [rows, view],
    formControl: [{}],
    ratingDisplay: [{ value: 4 }],
    readFileText: [file],
    uploadFile: ['/files', file],

    accordion: [{ items }],
    breadcrumb: [{ items }],
    commandPalette: [{ items }],
    disclosure: [{ label: 'More' }],
    navBar: [{ items }],
    pagination: [{ pageCount: 3 }],
    splitter: [{}, 'First', 'Second'],
    steps: [{ items }],
    tabs: [{ items }],
    fileExplorer: [{ label: 'Files', source: run }],
    tree: [{ label: 'Topics', ...tree }],

    modal: [titled, view],
    openModal: [titled, view],
    drawer: [titled, view],
    openDrawer: [titled, view],
    openAlert: [titled],
    openConfirm: [titled],
    popover: [{ trigger: element }, view],
    tooltip: [{ trigger: element }, 'Hint'],
    portal: [{}, view],
    managedComponent: ['consent', view],
    menu: [{ trigger: element }, view],
    contextMenu: [{ target: element }, view],
    submenu: [{ label: 'Share' }, view],
    menuRadioGroup: [{ items }],
    toast: ['Saved'],
    toastPromise: [Promise.resolve(), { pending: 'Saving', done: view, failed: view }],

    dataTable: [{ label: 'Cities', ...table }],
    columnOf: [{ id: 'name' }],
    toCsv: [[], table.columns],
    cycleSorting: [[], { column: 'name' }],
    downloadCsv: ['name', 'cities.csv'],
  },
  headless: {
    popover: [{ trigger: element }, view],
    tooltip: [{ trigger: element }, view],
    dialog: [{}, view],
    openDialog: [{}, view],
    floating: [{ open: false, opener: run, onDismiss: run }, view],
    menu: [{ trigger: element }, view],
    submenu: [{ trigger: element }, view],
    contextMenu: [{ target: element }, view],
    menuItem: [element],
    menuCheckbox: [element, {}],
    menuRadio: [element, { checked: false }],
    checkboxGroup: [{ items }],
    radioGroup: [{ items }],
    combobox: [{ items }],
    listbox: [{ items }],
    tabs: [{ items }],
    commandList: [{ items, onChoose: run }],
    field: [element],
    form: [h.form()],
    textInput: [h.input()],
    fieldRows: [rows],
    pageRange: [1, 3],
    matchParts: ['Bern', 'be'],
    tableState: [table],
    tree: [tree, { tree: {}, row: view }],
  },
  data: {
    collectionOf: [run],
    authentication: [{ authenticate: run }],
    ensureOk: [new Response()],
    readJson: [new Response()],
    localStorageEntity: [resource, { prefix: 'people' }],
    localStorageQuery: [resource, { prefix: 'people' }],
    restEntity: [resource, client, {}],
    restQuery: [resource, client, {}],
    restCollection: [resource, client],
    searchIn: [collectionOf(run)],
    persistedStore: [ANY, { key: 'settings' }],
    socket: ['/live'],
  },
  app: {
    definePolicy: [{ roles: {}, rolesOf: run, permissions: {} }],
    beforeExit: [run],
    routerOf: [{}],
    defineService: ['config', { start: run }],
    replaceService: [defineService('config', { start: run }), { start: run }],
    startServices: [[]],
    withServices: [[], view],
  },
  tokens: {
    checkContrast: [light],
    toDesignTokens: [light],
    themeFromColor: ['teal'],
    readDesignTokens: [[]],
    fromDesignTokens: [[]],
  },
  richText: { richText: [{}] },
}

/** The arguments above that are taken whole, whose fields are no options. */
export const taken = [light, client, leastCalls.kit.inject[0], leastCalls.kit.provide[0]].concat(
  leastCalls.data.searchIn[0],
  leastCalls.app.replaceService[0],
)
