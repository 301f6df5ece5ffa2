import { ClipboardPaste, Copy, Layers, Scissors, Trash2 } from 'lucide'
import { expect, screen } from 'storybook/test'
import { contextMenu, type ContextMenuProps, h, menuDivider, menuItem, submenu } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Overlays/Context menu', component: contextMenu } satisfies Meta

function board() {
  return h.div(
    {
      tabIndex: 0,
      css: {
        height: '16rem',
        maxWidth: '32rem',
        padding: 'normal',
        border: '1px dashed',
        borderColor: 'borderStrong',
        borderRadius: 'large',
        color: 'fontMuted',
        fontSize: 'small',
        userSelect: 'none',
      },
    },
    'Right-click, press and hold, or use Shift+F10.',
  )
}

/** Few people look for a context menu, so offer its actions in some visible place too. */
export const Basic: Story<ContextMenuProps> = {
  args: { disabled: false },
  render: (args) =>
    contextMenu({ ...args, target: board(), 'aria-label': 'Shape' }, () => [
      menuItem({ icon: Scissors, shortcut: 'Ctrl+X' }, 'Cut'),
      menuItem({ icon: Copy, shortcut: 'Ctrl+C' }, 'Copy'),
      menuItem({ icon: ClipboardPaste, shortcut: 'Ctrl+V', disabled: true }, 'Paste'),
      submenu({ label: 'Arrange', icon: Layers }, () => [
        menuItem('Bring to front'),
        menuItem('Send to back'),
      ]),
      menuDivider(),
      menuItem({ icon: Trash2, color: 'danger' }, 'Delete'),
    ]),
  play: async ({ canvas, userEvent }) => {
    const target = canvas.getByText(/Right-click/)
    const { x, y } = target.getBoundingClientRect()
    const coords = { clientX: x + 80, clientY: y + 56 }
    await userEvent.pointer({ keys: '[MouseRight]', target, coords })
    const panel = screen.getByRole('menu')
    await Promise.all(panel.getAnimations().map(({ finished }) => finished))
    await expect(panel).toBeVisible()
  },
}
