// A team's own package on top of the kit. `npm run check:package` builds its declarations, which
// fails where the type of an export is one that it has no way to name.
import * as kit from 'tinct-ui'
import de from 'tinct-ui/locales/de'
import { locationField } from 'tinct-ui/map'
import { richTextField } from 'tinct-ui/rich-text'
import { dark, light } from 'tinct-ui/themes'
import { fromDesignTokens, readDesignTokens, themeFromColor } from 'tinct-ui/tokens'

export const brand = kit.extendTheme(light, {
  colors: { primary: { main: '#6d28d9' }, important: 'crimson' },
  styles: { teaser: { color: 'important' } },
  components: { button: { variants: { glow: { boxShadow: 'glowing' } } } },
})
export const { colors, spacing } = dark
export const palette = { ...brand.colors }
export const generated = themeFromColor('teal')
export const imported = fromDesignTokens([], { base: brand })
export const tokens = readDesignTokens([])
export const choice = kit.themeChoice({ light, dark })

export const chipRecipe = kit.defineRecipe({
  name: 'chip',
  parts: { label: { fontWeight: 'bold' } },
  sizes: { small: { padding: 'tiny' } },
  variants: { solid: { background: 'primary.main' } },
})
export const chipParts = chipRecipe({ size: 'small' })
export const chipRoot = chipParts('root')
export const chipStyle = chipRoot.css
export const panel = kit.styled('section', { padding: 'normal' })
export const { div, circle } = kit.h
export const pulse = kit.keyframes({ to: { opacity: 0 } })
export const none = kit.raw('none')

export interface Person {
  id: string
  name: string
  age: number
}
export const check = kit.validation<Person>((person, report) => report.error(person, 'No'))
export const person = kit.storeOf<Person>({ id: '', name: '', age: 0 }, { validation: check })
export const age = person.at('age').map(kit.numberLens())
export const rename = person.handle((old, name: string) => ({ ...old, name }))
export const draft = kit.draftOf(person)
export const history = kit.historyOf(person)
export const t = kit.defineMessages({ hello: 'Hello' })
export const german = { ...de.texts }

export const ageColumn = kit.columnOf({ id: 'age', get: (row: Person) => row.age })
export const filter = kit.choiceFilter()
export const toolbar = kit.tableToolbar()
export const saved = kit.toast('Saved')
export const ask = kit.managedComponent<{ text: string }, boolean>('ask', ({ text }) => text)
export const fields = { locationField, richTextField, date: kit.dateField, file: kit.fileField }
export const buttonProps = (props: kit.ButtonProps) => ({ ...props, type: 'submit' })
