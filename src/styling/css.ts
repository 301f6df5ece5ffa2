import hash from '@emotion/hash'
import { checkObject } from '../core/check.js'
import { onCleanup } from '../core/reactive/scope.js'
import type { Frames, Style } from '../theme/style.js'
import { Composition, type StyleInput } from './compose.js'
import { block, refuseLiveValue, serialize, serializeEach } from './serialize.js'
import { insertRules, removeRules } from './sheets.js'

/** The class name of styles laid over each other. The last wins, and equal styles share a class. */
export function css(...styles: StyleInput[]): string {
  const composition = new Composition().add(styles)
  const [live] = composition.styleClass()?.slots ?? []
  return live ? refuseLiveValue(live.property) : composition.className()
}

const animations = new Set<string>()

/** Defines an animation and returns its name, for `animation` or `animationName`. */
export function keyframes(frames: Frames): string {
  checkObject('keyframes', 'frames', frames)
  const text = serializeEach(frames, refuseLiveValue)
  const name = `tinct-animation-${hash(text)}`
  if (!animations.has(name)) insertRules({ text: `@keyframes ${name}{${text}}` })
  animations.add(name)
  return name
}

/** Styles by selector, `@font-face` descriptors, and at-rules that hold more of these. */
export interface GlobalStyles {
  [selector: string]: Style | GlobalStyles | FontFace | readonly FontFace[]
}

type FontFace = {
  /** Where the font is, such as `url(/inter.woff2)`. */
  src: string
} & Record<string, string | number>

function globalText(styles: GlobalStyles): string {
  const blocks = Object.entries(styles).flatMap(([prelude, body]) => {
    if (/^@(media|container|supports|layer)/.test(prelude)) {
      return block(prelude, globalText(body as GlobalStyles))
    }
    if (prelude !== '@font-face') return block(prelude, serialize([body], refuseLiveValue))
    // Descriptors take no variables, so their words must not be read as tokens.
    return [body].flat().map((face) => {
      const descriptors = Object.entries(face).map(([name, value]) => [name, ` ${String(value)}`])
      return block(prelude, serialize([Object.fromEntries(descriptors)], refuseLiveValue))
    })
  })
  return blocks.join('')
}

/** Styles the document by selector, until the scope ends or the result is called. */
export function globalStyles(styles: GlobalStyles): () => void {
  checkObject('globalStyles', 'styles', styles)
  const rules = { text: globalText(styles), documentOnly: true }
  const remove = (): void => removeRules(rules)
  insertRules(rules)
  onCleanup(remove)
  return remove
}
