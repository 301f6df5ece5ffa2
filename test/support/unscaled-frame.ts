// Runs in the page around the tests' frame. Playwright cannot click into a frame that has a
// transform in Firefox, and Vitest gives it one even at a scale of 1.
const style = document.head.appendChild(document.createElement('style'))
style.textContent = '[data-scale] { transform: none !important }'
