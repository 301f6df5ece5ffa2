function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
    const channel = parseInt(pair, 16) / 255
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG 2 contrast of two opaque hex colours. */
export function contrast(first, second) {
  const [darker, lighter] = [first, second].map(luminance).sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

/** `top` laid over `bottom` at an opacity. */
export function blend(top, opacity, bottom) {
  const channel = (hex, index) => parseInt(hex.match(/\w\w/g)[index], 16)
  const mixed = [0, 1, 2].map(
    (index) => channel(top, index) * opacity + channel(bottom, index) * (1 - opacity),
  )
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`
}
