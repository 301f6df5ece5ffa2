import type { Message } from 'tinct-ui'

export const sizes = ['small', 'normal', 'large'] as const

export function errorOf(text: string): Message[] {
  return [{ path: '', severity: 'error', text }]
}
