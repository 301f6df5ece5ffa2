function luminance(color: string): number {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!
  canvas.fillStyle = color
  canvas.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG contrast ratio of two opaque colours, rounded down so that it never flatters. */
export function contrast(first: string, second: string): string {
  const pair = [luminance(first) + 0.05, luminance(second) + 0.05]
  return `${(Math.floor((Math.max(...pair) / Math.min(...pair)) * 10) / 10).toFixed(1)}:1`
}
