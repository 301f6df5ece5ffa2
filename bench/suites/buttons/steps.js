import { forceLayout, nextPaint, verify } from '../../harness/page.js'

const COUNT = 2000
const LOOKS = 12

/** `variant` counts solid, outline and ghost, and `color` blue, green, amber and red. */
const items = Array.from({ length: COUNT }, (_, index) => ({
  label: `Button ${index}`,
  variant: index % 3,
  color: index % 4,
}))

/** The element that has a button's colours. A web component keeps it in its shadow root. */
const faceOf = (button) => button.shadowRoot?.querySelector('button') ?? button

function lookOf(button) {
  const { color, backgroundColor, borderTopColor } = getComputedStyle(faceOf(button))
  return `${color} on ${backgroundColor} in ${borderTopColor}`
}

/** A contender's `start` gives `{ mount, unmount, setDark }`. Each may return a promise. */
export function stepsOf(start, root) {
  const app = start(root)
  const buttons = () => [...root.querySelectorAll('button, wa-button')]

  function expectButtons() {
    const shown = buttons()
    verify('The number of buttons', shown.length, COUNT)
    shown.forEach((button, index) => {
      const { marginTop, minWidth } = getComputedStyle(button)
      verify(`The text of button ${index}`, button.textContent, items[index].label)
      verify(`The own style of button ${index}`, `${marginTop} ${minWidth}`, '4px 144px')
      verify(`Button ${index} being laid out`, faceOf(button).offsetHeight >= 24, true)
    })
  }

  /** Waits out any transition, then checks that the twelve looks repeat in order. */
  async function settledLooks() {
    const last = faceOf(buttons().at(-1))
    while (last.getAnimations().length > 0) await nextPaint()
    const looks = buttons().map(lookOf)
    verify('The number of looks', new Set(looks).size, LOOKS)
    looks.forEach((look, at) => verify(`The look of button ${at}`, look, looks[at % LOOKS]))
    return looks
  }

  let lightLooks
  return {
    Mount: {
      async prepare() {
        await app.unmount()
        await app.setDark(false)
        // Chakra UI and Mantine turn transitions back on from a timer.
        await new Promise((resolve) => setTimeout(resolve, 50))
        verify('The number of buttons left', buttons().length, 0)
      },
      async run() {
        await app.mount(items)
        forceLayout()
      },
      check: expectButtons,
      after: async () => void (lightLooks = await settledLooks()),
    },
    'Switch theme': {
      async run() {
        await app.setDark(true)
        forceLayout()
      },
      check() {
        const last = buttons().at(-1)
        const hasBegun = faceOf(last).getAnimations().length > 0
        verify('The switch having begun', hasBegun || lookOf(last) !== lightLooks.at(-1), true)
      },
      async after() {
        expectButtons()
        // Some kits give a solid button the same colours in both themes.
        const kept = (await settledLooks()).filter(
          (look, index) => items[index].variant > 0 && look === lightLooks[index],
        )
        verify('The number of buttons that kept their colours', kept.length, 0)
      },
    },
  }
}
