import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide'
import type { Severity } from '../../core/validation/message.js'
import type { IconNode } from '../content/icon/icon.js'

/** The colour scheme of each severity. */
export const severitySchemes = {
  info: 'info',
  success: 'success',
  warning: 'warning',
  error: 'danger',
} as const satisfies Record<Severity, string>

/** The icon of each severity, so that colour is never the only sign of it. */
export const severityIcons: Record<Severity, IconNode> = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleAlert,
}
