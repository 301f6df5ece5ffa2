/** The name of the region that toasts show in. */
export const notifications = 'Notifications'
