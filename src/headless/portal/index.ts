export { type Managed, managedComponent, portal, type PortalOptions } from './portal.js'
