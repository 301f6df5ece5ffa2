/**
 * The texts of the components in English, which every other language falls back to. Each is an
 * export of its own, so that an app bundles only those of the components that it uses.
 */

/** The name of a spinner. */
export const loading = 'Loading'
