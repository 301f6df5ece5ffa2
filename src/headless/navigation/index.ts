export { type Accordion, accordion } from './accordion.js'
export {
  type CommandEntry,
  type CommandList,
  commandList,
  type CommandListOptions,
} from './command-list.js'
export { type Disclosure, disclosure, type DisclosureOptions } from './disclosure.js'
export { pageRange, type PageSlot } from './page-range.js'
export { type Splitter, splitter, type SplitterOptions } from './splitter.js'
export { type TabEntry, type Tabs, tabs, type TabsOptions } from './tabs.js'
