/** The strings that no specimen needs to feed, each with its reason. */

/** In any component. */
const ANYWHERE = {
  'ties elements and values together': ['id', 'name', 'form', 'columns.id', 'messages.path'],
  'is only submitted': ['submitValue', 'itemValue'],
  'is only searched': ['textValue', 'filterBy', 'items.keywords'],
  'is a keyword of HTML': ['rel', 'target', 'items.rel', 'items.target', 'items.aria-current'],
}

const DAYS = ['value', 'value.start', 'value.end', 'min', 'max', 'startAt']
const TOOLS = ['columns.editor', 'columns.filter']

const BY_COMPONENT = {
  'is read as a date, a time, a colour, a code or a type of file': {
    calendar: DAYS,
    dateField: DAYS,
    timeField: ['value', 'min', 'max'],
    colorField: ['value', 'swatches'],
    fileField: ['accept'],
    pinField: ['value'],
  },
  'is not shown': {
    commandPalette: ['shortcut'],
    copyButton: ['value'],
    dataTable: ['sorting.column', 'sortReducer.column'],
    fileExplorer: ['selection.value'],
    grid: ['columns'],
    icon: ['children'],
    locationField: ['geoJson.type'],
    menuItem: ['download'],
    tableToolbar: ['fileName'],
    tagsField: ['separators'],
  },
  'makes a control, which has a specimen of its own': {
    dataTable: [...TOOLS, 'columnMenu'],
    fieldList: ['children'],
    fileExplorer: TOOLS,
  },
  'goes to a dataTable as it is': {
    fileExplorer: ['columns.footer', 'columns.format', 'columns.header'],
  },
}

/** Whether a prop that takes a string is one that shows no text of the app's. */
export function isExcused(component, prop) {
  // An avatar's name is that of a person.
  if (component === 'avatar' && prop === 'name') return false
  return (
    Object.values(ANYWHERE).some((props) => props.includes(prop)) ||
    Object.values(BY_COMPONENT).some((components) => components[component]?.includes(prop))
  )
}
