/** What can be wrong with the texts of a page. Each check gives a line for each fault. */
import { isOnTop } from '../support/overlays.js'
import { skipMotion } from '../support/view.js'
import { frame } from './stage.js'

/** The attributes that are shown, or read out. */
const SPOKEN = [
  'aria-label',
  'aria-description',
  'aria-valuetext',
  'aria-placeholder',
  'aria-keyshortcuts',
  'alt',
  'title',
  'placeholder',
]
const CONTROLS = 'button, a[href], input, select, textarea, [role=option], [role^=menuitem]'

/** A pointer cannot be asked to hit less, nor a text to be typed in less, in pixels. */
const LEAST_CONTROL = 12
const LEAST_TEXT_BOX = 48
/** A text that has less room than this shows no word. */
const LEAST_TEXT = 24

/** How far a text may hang over a box that does not clip it, as a slider's outer labels do. */
const OVERHANG = 12

/** A shortcut's keys are joined by spaces in one place, and by plus signs in another. */
const squeezed = (text) => text.replace(/[\s+]/g, '')
const all = (selector) => [...document.body.querySelectorAll(selector)]

/** The parts that an element lies in, such as `card > header > title`. */
function placeOf(element) {
  const parts = []
  for (let at = element; at; at = at.parentElement)
    if (at.dataset.part) parts.unshift(at.dataset.part)
  return parts.slice(-3).join(' > ') || element.localName
}

function textNodes() {
  return all('*').flatMap(({ childNodes }) =>
    [...childNodes].filter((node) => node instanceof Text),
  )
}

function isSpoken(element) {
  const isNamed = (at) =>
    at.id && document.querySelector(`[aria-labelledby~="${CSS.escape(at.id)}"]`)
  if (!element || isNamed(element)) return true
  if (element.ariaHidden === 'true' || getComputedStyle(element).display === 'none') return false
  return isSpoken(element.parentElement)
}

const attributesOf = (element) => [
  ...SPOKEN.map((name) => element.getAttribute(name) ?? ''),
  element.label ?? '',
  element.selectedOptions?.[0]?.text ?? '',
  element.matches('input, textarea') && isSpoken(element) ? element.value : '',
]

/** The texts that a screen reader does not get whole, and those that are garbled anywhere. */
function lostTexts(texts) {
  const spoken = [
    textNodes()
      .flatMap((node) => (isSpoken(node.parentElement) ? node.data : []))
      .join(''),
    ...all('*').filter(isSpoken).flatMap(attributesOf),
  ].map(squeezed)
  const everything = [document.body.textContent, ...all('*').flatMap(attributesOf)].map(squeezed)

  return [...texts].flatMap(([name, text]) => {
    const whole = squeezed(text)
    const start = whole.slice(0, whole.indexOf(':') + 1)
    if (!spoken.some((said) => said.includes(whole))) return `${name} is lost to screen readers`
    const isGarbled = everything.some((said) => said.replaceAll(whole, '').includes(start))
    return isGarbled ? `${name} is garbled` : []
  })
}

/** Why a text does not lie in the boxes around it, if it does not and nothing makes up for that. */
function escapeOf({ left, right, top, bottom }, element, mayScroll) {
  for (let at = element; at; at = at.parentElement) {
    const style = getComputedStyle(at)
    if (style.clipPath === 'inset(50%)') return undefined
    if (/^(inline|contents)$/.test(style.display)) continue
    const room = at.getBoundingClientRect()
    // A box with no extent only marks a place.
    if (style.position === 'relative' && room.width * room.height === 0) continue

    const sideways = Math.max(room.left - left, right - room.right)
    const upright = Math.max(room.top - top, bottom - room.bottom)
    if (style.overflowX === 'visible') {
      if (sideways > OVERHANG) return `spills out of ${placeOf(at)}`
    } else if (sideways > 1) {
      const scrolls = /auto|scroll/.test(style.overflowX)
      if (scrolls && !mayScroll) return `makes ${placeOf(at)} scroll sideways`
      if (!scrolls && style.textOverflow !== 'ellipsis') return `is cut off by ${placeOf(at)}`
      if (room.width < LEAST_TEXT) return `has no room in ${placeOf(at)}`
      ;({ left, right } = room)
    }
    if (upright > OVERHANG) {
      const isMeant = /auto|scroll/.test(style.overflowY) || style.webkitLineClamp !== 'none'
      if (!isMeant) return `is higher than ${placeOf(at)}`
      ;({ top, bottom } = room)
    }
    if (style.position === 'fixed') break
  }
  return left < -1 || right > innerWidth + 1 ? 'leaves the screen' : undefined
}

function boxAround({ parentElement: parent }) {
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent
}

/** The texts that leave their box, are cut off with no ellipsis, or are squeezed to nothing. */
function overflows(mayScroll) {
  const range = new Range()
  const faults = textNodes().flatMap((node) => {
    const element = boxAround(node)
    range.selectNode(node)
    const box = range.getBoundingClientRect()
    const isSeen = element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
    if (box.width === 0 || !isSeen) return []
    const isColumn = box.width < LEAST_TEXT && range.getClientRects().length > 2
    const fault = isColumn ? 'has no room' : escapeOf(box, element, mayScroll)
    return fault ? `text in ${placeOf(element)} ${fault}` : []
  })
  const { scrollWidth, clientWidth } = document.documentElement
  return scrollWidth > clientWidth ? [...faults, 'the page scrolls sideways'] : faults
}

function isForPointers(control) {
  const { display, opacity, clipPath, pointerEvents, position } = getComputedStyle(control)
  const isParked = position === 'fixed' || control.closest('[aria-hidden=true], [inert]')
  const isShown = control.checkVisibility({ visibilityProperty: true }) && opacity !== '0'
  // A link in a line of text is where that text is, which has its own check.
  return (
    isShown && display !== 'inline' && !isParked && clipPath === 'none' && pointerEvents !== 'none'
  )
}

/** The controls that a pointer cannot get to, of the top overlay if there is one. */
function unreachable() {
  const top = all(':modal, :popover-open').at(-1) ?? document.body
  return [...top.querySelectorAll(CONTROLS)].filter(isForPointers).flatMap((control) => {
    const isTextBox = control.matches('textarea, input:read-write')
    const { width, height } = control.getBoundingClientRect()
    if (width < (isTextBox ? LEAST_TEXT_BOX : LEAST_CONTROL) || height < LEAST_CONTROL) {
      return `${placeOf(control)} is squeezed`
    }
    if (!isOnTop(control)) control.scrollIntoView({ block: 'center', inline: 'center' })
    return isOnTop(control) ? [] : `${placeOf(control)} is out of reach`
  })
}

/** What is wrong with a page whose texts hold markup. */
export function markupFaults(texts) {
  const made = all('[onerror]').map((element) => `markup made an element in ${placeOf(element)}`)
  return [...made, ...lostTexts(texts)]
}

/** What is wrong with a page whose texts are very long. */
export async function longTextFaults(texts, { scrolls, shows }) {
  skipMotion()
  // An overlay or a virtual list finds its place and size only when it is drawn.
  if (shows || scrolls) await frame()
  return [...lostTexts(texts), ...overflows(scrolls), ...unreachable()]
}

/** The addresses that would run script. Leaflet loads its tiles as pictures, which run none. */
export function scriptUrls() {
  return all('[href], [src]:not(img.leaflet-tile)')
    .filter((element) => /^javascript:/.test(element.href ?? element.src))
    .map((element) => `script in the address of ${placeOf(element)}`)
}
