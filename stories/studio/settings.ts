import {
  alert,
  type Child,
  colorField,
  combobox,
  fileField,
  formControl,
  grid,
  h,
  paper,
  type Readable,
  render,
  segmentedControl,
  selectField,
  slider,
  stack,
  type Store,
  storeOf,
} from 'tinct-ui'
import type { TokenProblem } from 'tinct-ui/tokens'
import {
  type Choices,
  type Design,
  designOf,
  type FileColor,
  fontStacks,
  likelyBrand,
  readTokenFiles,
  type TokenFiles,
} from './model.js'

const MOST_PROBLEMS = 8

const swatches = [
  { color: '#0f766e', label: 'Teal' },
  { color: '#2563eb', label: 'Blue' },
  { color: '#6d28d9', label: 'Violet' },
  { color: '#e11d48', label: 'Rose' },
  { color: '#ea580c', label: 'Orange' },
  { color: '#facc15', label: 'Yellow' },
  { color: '#111111', label: 'Black' },
]

function choiceFields(choices: Store<Choices>): Child {
  // An emptied field leaves the last colour in force.
  const color = storeOf<string | null>(choices.current.color)
  choices.at('color').subscribe((chosen) => color.set(chosen))
  const onChange = (picked: string | null) => picked && choices.at('color').set(picked)
  const fonts = Object.keys(fontStacks) as Choices['font'][]
  return [
    formControl({ label: 'Brand colour' }, colorField({ value: color, onChange, swatches })),
    formControl({ label: 'Font' }, selectField({ items: fonts, value: choices.at('font') })),
    formControl(
      { label: 'Density' },
      selectField({
        items: ['compact', 'normal', 'comfortable'] as const,
        itemFormat: (name) => name.charAt(0).toUpperCase() + name.slice(1),
        value: choices.at('density'),
      }),
    ),
    formControl(
      { label: 'Contrast' },
      segmentedControl({ items: ['AA', 'AAA'] as const, value: choices.at('level') }),
    ),
    formControl(
      { label: 'Radius' },
      slider({
        value: choices.at('radius'),
        max: 24,
        showValue: true,
        valueFormat: (px) => `${px}px`,
      }),
    ),
    formControl(
      { label: 'Grey tint' },
      slider({
        value: choices.at('greyTint'),
        max: 1,
        step: 0.1,
        showValue: true,
        formatOptions: { style: 'percent' },
      }),
    ),
  ]
}

function problemList(problems: TokenProblem[]): Child {
  const lines = [...new Set(problems.map(({ path, message }) => `${path}: ${message}`))]
  const more = lines.length - MOST_PROBLEMS
  return (
    lines.length > 0 &&
    alert(
      { severity: 'warning', size: 'small', title: `Tokens left out: ${lines.length}` },
      h.ul(
        { css: { margin: 0, paddingInlineStart: 'normal', overflowWrap: 'anywhere' } },
        lines.slice(0, MOST_PROBLEMS).map((line) => h.li(line)),
        more > 0 && h.li(`and ${more} more`),
      ),
    )
  )
}

function fileColorField({ colors, count }: TokenFiles, color: Store<string>): Child {
  return formControl(
    {
      label: 'Brand colour from the files',
      helperText: `Tokens read: ${count}. Those with a theme’s path, such as radii.normal, win over the choices.`,
    },
    combobox({
      items: colors,
      itemFormat: ({ path }) => path,
      value: storeOf<FileColor | null>(likelyBrand(colors) ?? null),
      onChange: (chosen) => chosen && color.set(chosen.hex),
    }),
  )
}

/** The fields of the studio. Files that cannot be used say why, and change nothing. */
export function settings(
  choices: Store<Choices>,
  loaded: Store<TokenFiles | null>,
  design: Readable<Design>,
): HTMLElement {
  const files = storeOf<File[]>([])
  const failure = storeOf('')

  async function load(chosen: File[]): Promise<void> {
    try {
      const read = chosen.length > 0 ? await readTokenFiles(chosen) : null
      if (chosen !== files.current) return
      designOf(choices.current, read?.contents ?? [])
      const brand = read && likelyBrand(read.colors)
      if (brand) choices.at('color').set(brand.hex)
      loaded.set(read)
      failure.set('')
    } catch (error) {
      if (chosen === files.current) failure.set((error as Error).message)
    }
  }

  const tokenFiles = formControl(
    { label: 'Token files', css: { gridColumn: { sm: '1 / -1', lg: 'span 2' } } },
    fileField({
      value: files,
      onChange: load,
      multiple: true,
      accept: '.json,.tokens',
      maxSize: 20_000_000,
      variant: 'button',
    }),
  )
  return paper(
    stack(
      grid({ columns: { sm: 2, lg: 4 }, gap: 'normal larger' }, choiceFields(choices), tokenFiles),
      render(failure, (message) => message && alert({ severity: 'error', size: 'small' }, message)),
      render(loaded, (read) => read && fileColorField(read, choices.at('color'))),
      render(loaded, (read) => read && problemList([...read.problems, ...design.current.unfit])),
    ),
  )
}
