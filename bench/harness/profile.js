import { markdownTable } from './report.js'

const SHOWN = 12

/** Adds up the time of each function by itself, in the timed part of a step. */
function addSelfTimes(times, { nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const timed = new Map()
  function visit({ id, callFrame, children = [] }, inCheck) {
    const { functionName, url, lineNumber } = callFrame
    const untimed = inCheck || functionName === 'check'
    if (!untimed && !/^\((idle|program)\)$/.test(functionName)) {
      timed.set(id, `${functionName || '(anonymous)'}${url ? `:${lineNumber + 1}` : ''}`)
    }
    for (const child of children) visit(byId.get(child), untimed)
  }
  visit(nodes[0], false)
  samples.forEach((id, index) => {
    const name = timed.get(id)
    if (name) times.set(name, (times.get(name) ?? 0) + timeDeltas[index] / 1000)
  })
}

/** A table of the functions in which a contender spends most of each step. */
export async function profile({ name, page, steps, call }, rounds) {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })
  const times = new Map(steps.map((step) => [step, new Map()]))
  for (let round = 0; round < rounds; round++) {
    for (const step of steps) {
      await call('prepare', step)
      await session.send('Profiler.start')
      await call('run', step)
      addSelfTimes(times.get(step), (await session.send('Profiler.stop')).profile)
      await call('settle', step)
    }
  }
  const rows = steps.flatMap((step) =>
    [...times.get(step)]
      .sort((a, b) => b[1] - a[1])
      .slice(0, SHOWN)
      .map(([where, time]) => [`${step}: ${where}`, (time / rounds).toFixed(2)]),
  )
  return markdownTable([`Profile of ${name}`, 'Own ms'], rows)
}
