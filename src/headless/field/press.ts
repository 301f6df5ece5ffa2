let pressed = false
let waiting: (() => void)[] = []

function press(): void {
  pressed = true
}

function release(): void {
  if (!pressed) return
  // The click follows in the same task.
  setTimeout(() => {
    const due = waiting
    pressed = false
    waiting = []
    for (const work of due) work()
  })
}

/** Starts following whether a pointer is down. A finger moves the focus at its `mousedown`. */
export function followPresses(): void {
  const options = { capture: true, passive: true }
  for (const type of ['pointerdown', 'mousedown']) addEventListener(type, press, options)
  for (const type of ['pointerup', 'mouseup', 'pointercancel', 'contextmenu', 'keydown']) {
    addEventListener(type, release, options)
  }
}

/** If a pointer is down, runs `work` after its click and returns true. */
export function afterPress(work: () => void): boolean {
  if (pressed) waiting.push(work)
  return pressed
}
