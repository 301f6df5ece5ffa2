import { button, h, mount, setTheme } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'

const VARIANTS = ['solid', 'outline', 'ghost']
const COLORS = ['primary', 'success', 'warning', 'danger']

function buttonOf({ label, variant, color }) {
  const css = { margin: 'tiny', minWidth: '9rem' }
  return button({ variant: VARIANTS[variant], color: COLORS[color], css }, label)
}

export function start(root) {
  let unmount
  return {
    mount: (items) => (unmount = mount(root, () => h.div(items.map(buttonOf)))),
    unmount: () => unmount?.(),
    setDark: (isDark) => setTheme(isDark ? dark : light),
  }
}
