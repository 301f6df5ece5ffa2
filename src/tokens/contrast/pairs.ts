/** The WCAG level for text: `'AA'` is 4.5:1, and `'AAA'` is 7:1. */
export type ContrastLevel = 'AA' | 'AAA'

/** A colour token, or one laid over another at a percentage, as `color-mix` does in recipes. */
export type Paint = string | readonly [top: string, percent: number, under: Paint]

/** Two colours that a component draws one on the other. */
export interface Pair {
  use: string
  foreground: Paint
  background: Paint
  /** Text needs 4.5:1 or 7:1. Edges, icons and the focus ring need 3:1. */
  isText: boolean
}

/** The strongest mixes that recipes put behind text or icons, in percent. */
export const MIXES = { tint: 15, shade: 35, wash: 10, ink: 20 } as const

const SURFACES = ['background', 'surface', 'surfaceRaised', 'surfaceMuted']
const SELECTED_ROW = 'primary.highlight'

/** A table's row under the pointer. */
const hovered = (row: string): Paint => ['font', row === 'surface' ? 5 : 4, row]

function text(use: string, foreground: Paint, ...backgrounds: Paint[]): Pair[] {
  return backgrounds.map((background) => ({ use, foreground, background, isText: true }))
}

function graphic(use: string, foreground: Paint, ...backgrounds: Paint[]): Pair[] {
  return backgrounds.map((background) => ({ use, foreground, background, isText: false }))
}

function over(top: string, percent: number): Paint[] {
  return SURFACES.map((surface) => [top, percent, surface])
}

function surfacePairs(): Pair[] {
  const washed = over('font', MIXES.wash)
  return [
    text('Text', 'font', ...SURFACES),
    text('Muted text', 'fontMuted', ...SURFACES),
    text('Pressed tab or navigation link', 'font', ...washed),
    text('Muted text in a pressed item', 'fontMuted', ...washed),
    graphic('Edge of a control', 'borderStrong', ...SURFACES, hovered('surface')),
    graphic('Edge of a hovered choice', ['font', 32, 'borderStrong'], ...SURFACES),
    graphic('Focus ring', 'focus', ...SURFACES, hovered('surface'), hovered(SELECTED_ROW)),
    graphic('Tick of an active option', 'primary.main', 'neutral.highlight'),
  ].flat()
}

function schemePairs(scheme: string): Pair[] {
  const [main, onMain] = [`${scheme}.main`, `${scheme}.mainContrast`]
  const [highlight, onHighlight] = [`${scheme}.highlight`, `${scheme}.highlightContrast`]
  const pressed: Paint = ['font', MIXES.shade, main]
  return [
    text('Solid button or badge', onMain, main),
    text('Hovered solid button', onMain, ['font', 18, main]),
    text('Pressed solid button', onMain, pressed),
    text('Link, message or quiet button', main, ...SURFACES),
    text('Pressed link', pressed, ...SURFACES),
    text('Pressed quiet button', main, ...over(main, MIXES.tint)),
    text('Link or message in a row', main, hovered('surface'), hovered(SELECTED_ROW)),
    text('Link or quiet button in an alert', main, highlight, [main, MIXES.tint, highlight]),
    text('Badge, alert or selected item', onHighlight, highlight),
    text('Pressed menu item', onHighlight, [onHighlight, 8, highlight]),
    text('Link in inline code', main, ['font', 7, 'surface']),
    text('Tag in a read-only field', onHighlight, [main, 12, 'surfaceMuted']),
    text('Selected row', 'font', highlight, hovered(highlight)),
    text('Muted text in a selected item', 'fontMuted', highlight, hovered(highlight)),
    text('Description of a chosen card', 'fontMuted', [main, 5, 'surface']),
    graphic('Pressed close button', onHighlight, [onHighlight, MIXES.ink, highlight]),
    graphic('Pressed close button', onMain, [onMain, MIXES.ink, main]),
    graphic('Focus ring in an alert or a selected item', 'focus', highlight),
  ].flat()
}

/** Every pair that the components use, given the names of a theme's colour schemes. */
export function contrastPairs(schemes: readonly string[]): Pair[] {
  return [...surfacePairs(), ...schemes.flatMap(schemePairs)]
}

/** The tokens that go into a paint. */
export function tokensOf(paint: Paint): string[] {
  return typeof paint === 'string' ? [paint] : [paint[0], ...tokensOf(paint[2])]
}

/** A paint in words, such as `primary.main 15% over surface`. */
export function describePaint(paint: Paint): string {
  return typeof paint === 'string'
    ? paint
    : `${paint[0]} ${paint[1]}% over ${describePaint(paint[2])}`
}
