// Runs in Firefox, in the page around the tests' frame.

// Playwright cannot click into a frame that has a transform, and Vitest sets one even at a scale of 1.
const style = document.head.appendChild(document.createElement('style'))
style.textContent = '[data-scale] { transform: none !important }'

// A Tab out of the page would put the focus in the address bar for good, so it goes round instead.
const [first, last] = ['afterbegin', 'beforeend'].map((place) => {
  const stop = Object.assign(document.createElement('span'), { tabIndex: 0 })
  stop.style.position = 'fixed'
  return document.body.insertAdjacentElement(place, stop)
})
addEventListener('keydown', ({ key, shiftKey }) => {
  if (key === 'Tab') (shiftKey ? last : first).focus()
})
