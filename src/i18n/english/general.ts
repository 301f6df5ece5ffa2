/** The name of a spinner. */
export const loading = 'Loading'

/** The name of a button that closes an overlay. */
export const close = 'Close'

/** The button that accepts in a dialog. */
export const ok = 'OK'

/** The button that declines in a dialog. */
export const cancel = 'Cancel'

/** The name of a button that empties a control. */
export const clear = 'Clear'

/** The name of a button that takes one item out, such as a tag. */
export const removeItem = (name: string): string => `Remove ${name}`
