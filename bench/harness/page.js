// The part of the harness that runs in a contender's page.

/** Resolves once the next frame has been painted. */
export function nextPaint() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
}

/** Makes the browser work out styles and layout now. */
export function forceLayout() {
  return document.body.offsetHeight
}

/** Fails the run unless a contender did what a step asked. */
export function verify(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${actual}, but should be ${expected}.`)
}

/** Gives the runner the three phases of each step. Only `run` is timed. */
export function expose(start, { stepsOf, figuresOf }) {
  verify('crossOriginIsolated', crossOriginIsolated, true)
  const root = document.body.appendChild(document.createElement('main'))
  const steps = stepsOf(start, root)
  let input

  globalThis.bench = {
    steps: Object.keys(steps),
    figures: () => figuresOf?.(start, root),
    async prepare(name) {
      input = await steps[name].prepare?.()
      globalThis.gc()
      await nextPaint()
    },
    async run(name) {
      performance.mark('step began')
      const began = performance.now()
      const pending = steps[name].run(input)
      if (pending instanceof Promise) await pending
      const time = performance.now() - began
      performance.mark('step ended')
      // At once, so that work which a contender has put off does not count as done.
      steps[name].check(input)
      return time
    },
    /** Leaves nothing running that would take time from the next contender. */
    async settle(name) {
      await nextPaint()
      await steps[name].after?.(input)
    },
  }
}
