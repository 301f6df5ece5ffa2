/**
 * Every component, in states that between them show each of its texts.
 *
 * A state is a function that makes the component from what `given.ts` hands it, or an object:
 * - `view(given, ...args)`: that function.
 * - `around(place, given)`: what it has to lie in. `place(...args)` marks where it goes.
 * - `use(host, given)`: what the user does once it is mounted, such as opening it.
 * - `shows`: a selector of what has to show then.
 * - `delay`: how many milliseconds pass before that.
 * - `reports`: the message of an error that it is meant to report.
 * - `costly`: gives it only a few of the mounts that look for leaks, and other states the rest.
 * - `scrolls`: whether it is meant to scroll sideways where its text has no room.
 */
import { choices } from './choices.js'
import { content } from './content.js'
import { dates } from './dates.js'
import { dialogs } from './dialogs.js'
import { fields } from './fields.js'
import { forms } from './forms.js'
import { layout } from './layout.js'
import { menus } from './menus.js'
import { navigation } from './navigation.js'
import { peers } from './peers.js'
import { pickers } from './pickers.js'
import { tables } from './tables.js'
import { trees } from './trees.js'

const written = {
  layout,
  content,
  fields,
  forms,
  choices,
  pickers,
  dates,
  navigation,
  trees,
  dialogs,
  menus,
  tables,
  peers,
}

const asState = (state) => (typeof state === 'function' ? { view: state } : state)

/** Pairs of a family's name and its specimens, each a pair of a component's name and its states. */
export const families = Object.entries(written).map(([family, components]) => [
  family,
  Object.entries(components).map(([name, states]) => [name, [states].flat().map(asState)]),
])

/** The specimens of all families. */
export const specimens = families.flatMap(([, members]) => members)
