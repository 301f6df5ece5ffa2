/** The message of a number lens for text that it cannot read. The example is in the user's format. */
export const unreadableNumber = (example: string): string => `Enter a number such as ${example}`

/** The message of a date lens for text that is no date. The example is in the user's format. */
export const unreadableDate = (example: string): string => `Enter a real date such as ${example}`
