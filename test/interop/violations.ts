/** Collects what a page's policy refuses, from its next load on. The result gives what is new. */
export async function watchViolations(page) {
  const found = []
  const prefix = 'violation: '
  page.on('console', (message) => {
    if (message.text().startsWith(prefix)) found.push(message.text().slice(prefix.length))
  })
  await page.addInitScript((start) => {
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
      console.log(start + effectiveDirective),
    )
  }, prefix)

  return async () => {
    // Reports come later, but in order: once that of a refused font is here, so are all before it.
    const last = page.waitForEvent('console', (message) => message.text() === `${prefix}font-src`)
    await page.evaluate(() => void new FontFace('last', 'url(/last)').load().catch(() => {}))
    await last
    found.splice(found.lastIndexOf('font-src'), 1)
    return found.splice(0)
  }
}
