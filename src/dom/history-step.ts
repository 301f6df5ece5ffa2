/** Sent on the window when a step back or forward has changed the page, even if its view stays. */
export const HISTORY_STEP = 'tinct-history-step'
