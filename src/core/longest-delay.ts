/** In milliseconds. A longer delay overflows a timer, which then fires at once. */
export const LONGEST_DELAY = 2_147_483_647
