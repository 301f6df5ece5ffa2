import './plain.css'

const VARIANTS = ['solid', 'outline', 'ghost']
const COLORS = ['primary', 'success', 'warning', 'danger']

export function start(root) {
  return {
    mount(items) {
      const list = document.createElement('div')
      for (const { label, variant, color } of items) {
        const button = document.createElement('button')
        button.type = 'button'
        button.className = `button ${VARIANTS[variant]} ${COLORS[color]} own`
        button.textContent = label
        list.appendChild(button)
      }
      root.appendChild(list)
    },
    unmount: () => root.replaceChildren(),
    // Without transitions, as Tinct does it: starting thousands would be most of the work.
    setDark(isDark) {
      const page = document.documentElement
      page.className = isDark ? 'dark switching' : 'switching'
      requestAnimationFrame(() => requestAnimationFrame(() => page.classList.remove('switching')))
    },
  }
}
