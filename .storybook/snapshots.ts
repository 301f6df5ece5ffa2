import isChromatic from 'chromatic/isChromatic'
import MockDate from 'mockdate'

/** Chromatic shoots each story in each mode. A mode's name is the key of its baselines. */
export const chromaticParameters = {
  // Longer than the made-up servers of the stories take to answer.
  delay: 600,
  modes: {
    'light desktop': { theme: 'light', direction: 'ltr', viewport: 1280 },
    'dark desktop': { theme: 'dark', direction: 'ltr', viewport: 1280 },
    'light phone': { theme: 'light', direction: 'ltr', viewport: 375 },
    'right to left': { theme: 'light', direction: 'rtl', viewport: 1280 },
  },
}

/** Makes every day the same one while pictures are taken, so that a calendar's today stays put. */
export function stopClockForSnapshots(): void {
  if (isChromatic()) MockDate.set('2025-06-11T12:00:00Z')
}
