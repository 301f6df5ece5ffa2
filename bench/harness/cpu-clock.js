/**
 * Times steps by the CPU time of the page's main thread, which stands still while other programs
 * have the processor. It reads the marks that page.js sets around each step from a trace.
 */
export function cpuClockOf(browser) {
  return {
    start: () => browser.startTracing(undefined, { categories: ['-*', 'blink.user_timing'] }),
    /** The milliseconds of each step since `start`, in order. */
    async stop() {
      const { traceEvents } = JSON.parse(await browser.stopTracing())
      const marks = (name) =>
        traceEvents.filter((event) => event.name === name).sort((a, b) => a.ts - b.ts)
      const began = marks('step began')
      const times = marks('step ended').map(({ tts }, index) => (tts - began[index].tts) / 1000)
      if (times.length === 0 || times.some(Number.isNaN)) {
        throw new Error('This browser traces no CPU times. Run without --cpu.')
      }
      return times
    },
  }
}
