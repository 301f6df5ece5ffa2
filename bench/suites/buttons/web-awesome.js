import '@awesome.me/webawesome/dist/components/button/button.js'
import '@awesome.me/webawesome/dist/styles/themes/default.css'

const APPEARANCES = ['accent', 'outlined', 'plain']
const VARIANTS = ['brand', 'success', 'warning', 'danger']

function buttonOf({ label, variant, color }) {
  const button = document.createElement('wa-button')
  button.appearance = APPEARANCES[variant]
  button.variant = VARIANTS[color]
  Object.assign(button.style, { margin: '0.25rem', minWidth: '9rem' })
  button.textContent = label
  return button
}

export function start(root) {
  return {
    async mount(items) {
      const buttons = items.map(buttonOf)
      const list = document.createElement('div')
      list.append(...buttons)
      root.append(list)
      await Promise.all(buttons.map((button) => button.updateComplete))
    },
    unmount: () => root.replaceChildren(),
    setDark: (isDark) => document.documentElement.classList.toggle('wa-dark', isDark),
  }
}
