import { page } from 'vitest/browser'

/** The cell of an ISO day in its own month. */
export const day = (iso) => document.querySelector(`[data-day="${iso}"]:not([data-outside])`)

/** The ISO day that has the focus. */
export const focusedDay = () => document.activeElement.dataset.day

/** The names of the months on show. */
export const monthsShown = () =>
  page
    .getByRole('grid')
    .elements()
    .map((grid) => grid.ariaLabel)

/** The days of the cells that match a selector. */
export const daysWith = (selector) =>
  [...document.querySelectorAll(`${selector}:not([data-outside])`)].map((cell) => cell.dataset.day)

export const isWeekend = (iso) => [0, 6].includes(new Date(iso).getUTCDay())

/** What the live region of a calendar says. */
export const announced = () => document.querySelector('[role=status]').textContent
