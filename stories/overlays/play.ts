import { expect, screen, waitFor } from 'storybook/test'
import type { Story } from '../story.js'

type Context = Pick<Parameters<NonNullable<Story['play']>>[0], 'canvas' | 'userEvent'>

/** A `play` function that clicks a button, and waits for an overlay of a role to show. */
export function clickToOpen(name: string, role: string) {
  return async ({ canvas, userEvent }: Context): Promise<void> => {
    await userEvent.click(canvas.getByRole('button', { name }))
    await waitFor(() => expect(screen.getAllByRole(role).at(-1)).toBeVisible(), { timeout: 10_000 })
  }
}
