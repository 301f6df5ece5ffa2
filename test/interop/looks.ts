/** What a user can see of an element beside its box. */
const SEEN =
  `color backgroundColor backgroundImage opacity visibility boxShadow cursor fontFamily fontSize
  fontStyle fontWeight letterSpacing textDecorationLine textTransform borderTopLeftRadius
  borderTopWidth borderRightWidth borderBottomWidth borderLeftWidth`.split(/\s+/)

const OF_TEXT = /^(color|font|letter|text)/

function hasText(element) {
  const isText = (node) => node.nodeType === Node.TEXT_NODE && node.data.trim()
  return (
    element.matches('input:not([type=checkbox], [type=radio]), textarea, select') ||
    [...element.childNodes].some(isText)
  )
}

function lookOf(element) {
  const style = getComputedStyle(element)
  const box = element.getBoundingClientRect()
  const outer = element.offsetParent ? element.parentElement.getBoundingClientRect() : box
  const names = hasText(element) ? SEEN : SEEN.filter((name) => !OF_TEXT.test(name))
  return {
    ...Object.fromEntries(names.map((name) => [name, style[name]])),
    marker: style.display === 'list-item' ? style.listStyleType : 'none',
    size: `${Math.round(box.width)}×${Math.round(box.height)}`,
    place: `${Math.round(box.x - outer.x)},${Math.round(box.y - outer.y)}`,
  }
}

function nameOf(element) {
  const parts = [element.parentElement.closest('[data-part]'), element]
  return parts.map((part) => part?.dataset.part ?? part?.localName).join(' > ')
}

function isSeen(element) {
  const isPainted = element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  return isPainted && getComputedStyle(element).filter !== 'opacity(0)'
}

/** The look of each element that shows in a root. */
export function looksIn(root) {
  const shown = [...root.querySelectorAll(':not(svg *)')].filter(isSeen)
  return new Map(shown.map((element) => [element, lookOf(element)]))
}

/** A line for each thing that differs between two results of `looksIn`. */
export function differences(before, after) {
  const lines = [...new Set([...before.keys(), ...after.keys()])].flatMap((element) => {
    const [first, second] = [before.get(element), after.get(element)]
    if (!first || !second) return `${nameOf(element)} ${first ? 'went' : 'came'}`
    return Object.keys(first)
      .filter((name) => first[name] !== second[name])
      .map((name) => `${nameOf(element)} ${name}: ${first[name]} -> ${second[name]}`)
  })
  return [...new Set(lines)]
}
