import type { Style } from 'tinct-ui'

export const card: Style = {
  padding: 'larger',
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'large',
  backgroundColor: 'surface',
}
