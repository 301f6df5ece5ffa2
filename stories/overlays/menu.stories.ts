import {
  ArrowUpRight,
  ChevronDown,
  Copy,
  Ellipsis,
  FolderInput,
  Link,
  Mail,
  Pencil,
  Share2,
  SlidersHorizontal,
  Trash2,
} from 'lucide'
import { expect, screen } from 'storybook/test'
import {
  button,
  menu,
  menuCheckbox,
  menuDivider,
  menuGroup,
  menuItem,
  type MenuProps,
  menuRadioGroup,
  openConfirm,
  renderEach,
  storeOf,
  submenu,
  tooltip,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Overlays/Menu', component: menu } satisfies Meta

const outline = { variant: 'outline', color: 'neutral' } as const

/** Presses keys on the trigger, and waits until the panel of that name has faded in. */
function opens(keys: string, name: string): Story['play'] {
  return async ({ canvas, userEvent }) => {
    canvas.getByRole('button').focus()
    await userEvent.keyboard(keys)
    const panel = screen.getByRole('menu', { name })
    await Promise.all(panel.getAnimations().map(({ finished }) => finished))
    await expect(panel).toBeVisible()
  }
}

export const Basic: Story<MenuProps> = {
  args: { placement: 'bottom-start' },
  render: (args) =>
    menu({ ...args, trigger: button({ ...outline, endIcon: ChevronDown }, 'Actions') }, () => [
      menuItem({ icon: Pencil, shortcut: 'F2' }, 'Rename'),
      menuItem({ icon: Copy, shortcut: 'Ctrl+D' }, 'Duplicate'),
      menuItem({ icon: FolderInput, disabled: true }, 'Move to archive'),
      menuItem({ icon: ArrowUpRight, href: '#history' }, 'Version history'),
      menuDivider(),
      menuItem(
        {
          icon: Trash2,
          shortcut: 'Del',
          color: 'danger',
          onSelect: () => openConfirm({ title: 'Delete this file?' }),
        },
        'Delete',
      ),
    ]),
  play: opens('{Enter}', 'Actions'),
}

/** A submenu opens on hover, on a click or a tap, and by the arrow key that points at it. */
export const Submenus: Story = {
  render: () => {
    const trigger = button({ ...outline, icon: Ellipsis, 'aria-label': 'More' })
    return menu({ trigger: tooltip({ trigger }, 'More') }, () => [
      menuItem({ icon: Pencil }, 'Rename'),
      submenu({ label: 'Share', icon: Share2 }, () => [
        menuItem({ icon: Link }, 'Copy link'),
        menuItem({ icon: Mail }, 'Send by email'),
        menuDivider(),
        submenu({ label: 'Export as' }, () => [menuItem('PDF'), menuItem('Markdown')]),
      ]),
      menuItem({ icon: Copy }, 'Duplicate'),
    ])
  },
  play: opens('{Enter}{ArrowDown}{Enter}', 'Share'),
}

/** The content is made anew on each opening, so its stores live outside it. */
export const Choices: Story = {
  render: () => {
    const view = storeOf({ hidden: false, preview: true, order: 'Date modified' })
    return menu({ trigger: button({ ...outline, icon: SlidersHorizontal }, 'View') }, () => [
      menuGroup(
        { label: 'Show' },
        menuCheckbox({ value: view.at('preview'), closeOnSelect: false }, 'Preview pane'),
        menuCheckbox({ value: view.at('hidden'), closeOnSelect: false }, 'Hidden files'),
      ),
      menuDivider(),
      menuRadioGroup({
        label: 'Sort by',
        items: ['Name', 'Date modified', 'Size'],
        value: view.at('order'),
      }),
    ])
  },
  play: opens('{Enter}', 'View'),
}

/** A menu is kept to the room on the screen, or to a height of your own, and scrolls. */
export const Long: Story = {
  render: () => {
    const weeks = storeOf(Array.from({ length: 52 }, (_, index) => `Week ${index + 1}`))
    const css = { maxHeight: 'min(17rem, var(--tinct-room-height))' } as const
    return menu({ trigger: button({ ...outline, endIcon: ChevronDown }, 'Go to'), css }, () =>
      renderEach(weeks, { key: (week) => week }, (week) => menuItem(week)),
    )
  },
  play: opens('{ArrowUp}', 'Go to'),
}
