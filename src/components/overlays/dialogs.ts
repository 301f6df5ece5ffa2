export {
  type Managed,
  managedComponent,
  portal,
  type PortalOptions,
} from '../../headless/portal/portal.js'
export type { DialogContent } from './dialog-frame.js'
export { drawer, type DrawerProps, openDrawer, type OpenDrawerProps } from './drawer/drawer.js'
export { modal, type ModalProps, openModal, type OpenModalProps } from './modal/modal.js'
export {
  openAlert,
  type OpenAlertProps,
  openConfirm,
  type OpenConfirmProps,
} from './prompt/prompt.js'
