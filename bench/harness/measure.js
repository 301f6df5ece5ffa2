// Drives the contenders' pages.

/** Opens a contender in a page, and so in a process, of its own. */
export async function openContender(browser, name, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(address)
  const steps = await page.evaluate(() => globalThis.bench?.steps)
  if (!steps) throw new Error(`${name} did not start.`, { cause: errors[0] })

  async function call(phase, step) {
    try {
      const result = await page.evaluate((to) => globalThis.bench[to.phase](to.step), {
        phase,
        step,
      })
      if (errors.length > 0) throw errors[0]
      return result
    } catch (cause) {
      throw new Error(`${name} failed in "${step}".`, { cause })
    }
  }
  return { name, page, steps, call }
}

/**
 * The times in milliseconds, as `samples[contender][step]`. All contenders take a step before any
 * takes the next, and another goes first in each round, so that noise hits all alike.
 */
export async function measure(contenders, { warmUps, rounds, cpuClock }) {
  const taken = []
  await cpuClock?.start()
  for (let round = 0; round < warmUps + rounds; round++) {
    const first = round % contenders.length
    const inTurn = [...contenders.slice(first), ...contenders.slice(0, first)]
    for (const step of contenders[0].steps) {
      for (const { name, call } of inTurn) {
        await call('prepare', step)
        const time = await call('run', step)
        await call('settle', step)
        taken.push({ name, step, time, counts: round >= warmUps })
      }
    }
  }

  const cpuTimes = await cpuClock?.stop()
  const samples = Object.fromEntries(contenders.map(({ name }) => [name, {}]))
  taken.forEach(({ name, step, time, counts }, index) => {
    if (counts) (samples[name][step] ??= []).push(cpuTimes ? cpuTimes[index] : time)
  })
  return samples
}
