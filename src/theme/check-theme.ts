import { isContained } from './css-text.js'
import { defaultTheme } from './default-theme.js'
import {
  BREAKPOINTS,
  isPlainObject,
  isTokenName,
  listTokens,
  SCALES,
  tokenVariable,
} from './scales.js'
import type { ScaleName, Theme } from './theme.js'

type Fail = (path: string, problem: string) => never

const checked = new WeakSet<Theme>()

/** Throws an error that names the first token that is missing or unusable. */
export function checkTheme(caller: string, theme: Theme): void {
  if (checked.has(theme)) return
  if (!isPlainObject(theme) || !('colorScheme' in (theme as object))) {
    const got = typeof theme === 'string' ? `the name "${String(theme)}"` : 'none'
    throw new TypeError(
      `${caller} needs a theme, but got ${got}. Import one from tinct-ui/themes, or change one with extendTheme.`,
    )
  }
  const fail: Fail = (path, problem) => {
    throw new Error(`Theme "${theme.name}": ${path} ${problem}.`)
  }

  for (const key of Object.keys(theme)) if (!(key in defaultTheme)) fail(key, 'is not a scale')
  for (const key of Object.keys(defaultTheme)) if (!theme[key]) fail(key, 'is missing')
  if (!/^(light|dark)$/.test(theme.colorScheme)) fail('colorScheme', 'must be "light" or "dark"')

  const tokens = listTokens(theme)
  for (const path of listTokens(defaultTheme).keys()) {
    if (tokens.has(path)) continue
    const group = path.slice(0, path.lastIndexOf('.'))
    if (tokens.has(group)) fail(group, `must be a group that holds ${path}, not a single value`)
    fail(path, 'is missing')
  }
  for (const [path, value] of tokens) checkToken(path, value, fail)
  checkReferences(tokens, fail)
  checkBreakpoints(theme.breakpoints, fail)
  checked.add(theme)
}

function checkToken(path: string, value: unknown, fail: Fail): void {
  const [scale, ...name] = path.split('.')
  if (!isTokenName(name.join('.'))) fail(path, 'needs a name of letters, digits, "-" and "_"')
  const text = typeof value === 'string' || Number.isFinite(value) ? String(value).trim() : ''
  if (!text) fail(path, 'must be a CSS value, as a string or a number')
  // Where there is no browser to ask, a value that stays in its declaration has to do.
  const supported = globalThis.CSS?.supports(SCALES[scale as ScaleName].judgedBy, text) ?? true
  if (!isContained(text) || !supported) fail(path, `is not valid in ${scale}: ${text}`)
}

/** Tokens can use each other through `var(--tinct-…)`. */
function checkReferences(tokens: Map<string, unknown>, fail: Fail): void {
  const paths = new Map([...tokens.keys()].map((path) => [tokenVariable(path), path]))
  const sound = new Set<string>()

  function follow(path: string, trail: string[]): void {
    if (sound.has(path)) return
    if (trail.includes(path)) fail(path, `refers to itself: ${[...trail, path].join(' → ')}`)
    for (const [variable] of String(tokens.get(path)).matchAll(/--tinct-[\w-]+/g)) {
      const target = paths.get(variable) ?? fail(path, `refers to ${variable}, which is no token`)
      follow(target, [...trail, path])
    }
    sound.add(path)
  }
  for (const path of tokens.keys()) follow(path, [])
}

function checkBreakpoints(breakpoints: Theme['breakpoints'], fail: Fail): void {
  const names: readonly string[] = BREAKPOINTS
  for (const name of Object.keys(breakpoints)) {
    if (!names.includes(name)) fail(`breakpoints.${name}`, `is none of ${names.join(', ')}`)
  }
  let narrower = -1
  for (const name of BREAKPOINTS) {
    const path = `breakpoints.${name}`
    const [, amount, unit] =
      /^(\d*\.?\d+)(px|r?em)$/.exec(breakpoints[name]) ?? fail(path, 'must be in px, em or rem')
    const pixels = Number(amount) * (unit === 'px' ? 1 : 16)
    if (name === 'sm' && pixels > 0) fail(path, 'is the base, and starts at 0')
    if (pixels <= narrower) fail(path, 'must be wider than the breakpoint before it')
    narrower = pixels
  }
}
