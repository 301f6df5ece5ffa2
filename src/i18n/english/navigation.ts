import { numberIn } from '../plural.js'

/** The link that leads past an app's header and navigation. */
export const skipToContent = 'Skip to content'

/** The name of an app's navigation, and of the button that opens it on a phone. */
export const navigationLabel = 'Navigation'

/** The name of a breadcrumb. */
export const breadcrumbLabel = 'Breadcrumb'

/** The name of the button that shows what a long breadcrumb leaves out. */
export const showWholePath = 'Show the whole path'

/** The name of a pagination. */
export const paginationLabel = 'Pages'

/** The name of the button of one page. */
export const pageNumber = (page: number): string => `Page ${numberIn('en', page)}`

/** Which page shows. */
export const pageOfPages = (page: number, count: number): string =>
  `Page ${numberIn('en', page)} of ${numberIn('en', count)}`

/** The name of a list of steps. */
export const stepsLabel = 'Steps'

/** What the sign of a step means. */
export const stepDone = 'Completed'
export const stepInvalid = 'Needs attention'

/** The name of the handle between two panes. */
export const resizePanes = 'Resize the panes'

/** The name of a command palette. */
export const commandsLabel = 'Commands'

/** The placeholder of a command palette. */
export const searchCommands = 'Search or type a command'

/** What the keys of a command palette do. */
export const commandMove = 'Move'
export const commandRun = 'Choose'
