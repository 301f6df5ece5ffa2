// Compares two sets of pictures, and writes a page of the differences.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'

/** A corner is little else than anti-aliasing, so that counts. One step of a colour does not. */
const STRICTNESS = { threshold: 0.01, includeAA: true }

/** A picture on a larger canvas, whose loud colour makes a change of size a difference. */
function padded(image, width, height) {
  const canvas = new PNG({ width, height })
  canvas.data.fill(Buffer.from([255, 0, 255, 255]))
  PNG.bitblt(image, canvas, 0, 0, image.width, image.height, 0, 0)
  return canvas.data
}

function pixelDifference(before, after) {
  if (before.equals(after)) return { pixels: 0 }
  const images = [before, after].map((png) => PNG.sync.read(png))
  const width = Math.max(...images.map((image) => image.width))
  const height = Math.max(...images.map((image) => image.height))
  const [first, second] = images.map((image) => padded(image, width, height))
  const marked = new PNG({ width, height })
  const pixels = pixelmatch(first, second, marked.data, width, height, STRICTNESS)
  return { pixels, difference: PNG.sync.write(marked) }
}

/**
 * What differs in one story, as a list of `{ id, name, change, pictures }`. Each side is its
 * shots, an error if the story failed, or nothing if it is not there.
 */
export function compareStory(id, before, after) {
  if (after instanceof Error) return [{ id, change: `fails: ${after.message}`, pictures: {} }]
  const each = (shots, side, change) =>
    shots.map(({ name, png }) => ({ id, name, change, pictures: { [side]: png } }))
  if (before instanceof Error) {
    return after ? each(after, 'after', `failed before: ${before.message}`) : []
  }
  if (!before) return each(after, 'after', 'is new')
  if (!after) return each(before, 'before', 'was removed')

  return after.flatMap(({ name, png }, index) => {
    const { pixels, difference } = pixelDifference(before[index].png, png)
    const pictures = { before: before[index].png, after: png, difference }
    return pixels === 0 ? [] : [{ id, name, change: `differs in ${pixels} pixels`, pictures }]
  })
}

/** A finding in one line. */
export function describeFinding({ id, name, change }) {
  return `${id}${name ? ` (${name})` : ''} ${change}`
}

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Writes `index.html` and its pictures into a folder, in place of all that it held. */
export function writeReport(folder, summary, findings) {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const sections = findings.map((finding, index) => {
    const figures = Object.entries(finding.pictures).map(([side, png]) => {
      const file = `${index + 1}-${side}.png`
      writeFileSync(join(folder, file), png)
      return `<figure><figcaption>${side}</figcaption>
        <a href="${file}"><img src="${file}" alt="${side}" loading="lazy"></a></figure>`
    })
    return `<h2>${escaped(describeFinding(finding))}</h2><div>${figures.join('')}</div>`
  })
  const page = join(folder, 'index.html')
  writeFileSync(
    page,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Visual differences</title>
    <style>
      :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
      body { margin: 2rem }
      h2 { margin: 2rem 0 0.5rem; font-size: 1rem }
      div { display: grid; grid-template-columns: repeat(3, minmax(0, max-content)); gap: 1rem }
      figure { margin: 0 }
      figcaption { text-transform: capitalize }
      img { max-width: 100%; outline: 1px solid #8886 }
    </style>
    <main><h1>${escaped(summary)}</h1>${sections.join('\n')}</main>`,
  )
  return page
}
