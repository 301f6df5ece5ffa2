export const schemes = [
  'primary',
  'secondary',
  'neutral',
  'info',
  'success',
  'warning',
  'danger',
] as const
