import {
  box,
  card,
  codeBlock,
  container,
  copyButton,
  derived,
  extendTheme,
  grid,
  type Readable,
  stack,
  storeOf,
  tabs,
  themeScope,
} from 'tinct-ui'
import { dashboardScreen } from '../screens/dashboard/view.js'
import { pageHeader } from '../screens/shell.js'
import { type Design, designOf, firstChoices, type Side, type TokenFiles } from './model.js'
import { contrastReport } from './report.js'
import { settings } from './settings.js'
import { formats } from './theme-code.js'

/** A preview has half the page at most, so it is laid out as on a smaller screen. */
const halfPage = { md: '72em', lg: '150em', xl: '190em' }

/** The dashboard as a picture: a page has room for only one app's landmarks and tab stops. */
function preview(design: Readable<Design>, side: Side): HTMLElement {
  const theme = () => extendTheme(design.current.themes[side], { breakpoints: halfPage })
  return box(
    {
      role: 'img',
      'aria-label': `The dashboard in the ${side} theme`,
      tabIndex: 0,
      css: {
        height: '70dvh',
        overflowY: 'auto',
        isolation: 'isolate',
        border: '1px solid',
        borderColor: 'border',
        borderRadius: 'large',
        scrollbarWidth: 'thin',
        colorScheme: side,
      },
    },
    themeScope(theme, dashboardScreen, { inert: true, css: { zoom: { sm: 0.9, md: 0.7 } } }),
  )
}

function codeCard(design: Readable<Design>): HTMLElement {
  const items = Object.entries(formats).map(([name, write]) => ({
    value: name,
    label: name,
    content: () => {
      const code = derived(() => write(design.current.themes))
      return stack(
        { gap: 'small' },
        codeBlock({ copyable: false, wrap: name === 'CSS', css: { maxHeight: '16rem' } }, code),
        copyButton(
          { value: code, variant: 'solid', color: 'primary', css: { alignSelf: 'end' } },
          `Copy ${name}`,
        ),
      )
    },
  }))
  return card({ title: 'Take it with you' }, tabs({ label: 'Format', items, keepMounted: false }))
}

/** A page that turns a colour or token files into a light and a dark theme. */
export function themeStudio(): HTMLElement {
  const choices = storeOf(firstChoices)
  const loaded = storeOf<TokenFiles | null>(null)
  const design = derived(() => designOf(choices.current, loaded.current?.contents ?? []))
  return container(
    { as: 'main', css: { maxWidth: 'full', paddingBlock: 'larger' } },
    stack(
      pageHeader(
        'Theme studio',
        'Pick a colour or drop a token file, and copy an accessible theme',
      ),
      settings(choices, loaded, design),
      grid({ columns: { sm: 1, md: 2 } }, preview(design, 'light'), preview(design, 'dark')),
      grid(
        { columns: { sm: 1, md: 2 }, align: 'start' },
        contrastReport(design, choices.at('color')),
        codeCard(design),
      ),
    ),
  )
}
