import { Moon, Package, Plus, ReceiptText, Search, Settings } from 'lucide'
import {
  button,
  type Command,
  commandPalette,
  type CommandPaletteProps,
  kbd,
  storeOf,
  toast,
} from 'tinct-ui'
import { clickToOpen } from '../overlays/play.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Command palette', component: commandPalette } satisfies Meta

const say = (words: string) => () => toast(words)

const commands: Command[] = [
  {
    group: 'Actions',
    label: 'New order',
    icon: Plus,
    shortcut: 'Mod+Shift+O',
    onSelect: say('A new order'),
  },
  {
    group: 'Actions',
    label: 'Switch theme',
    icon: Moon,
    keywords: ['dark', 'light'],
    onSelect: say('Another theme'),
  },
  {
    group: 'Pages',
    label: 'Orders',
    description: '12 open',
    icon: ReceiptText,
    onSelect: say('Orders'),
  },
  { group: 'Pages', label: 'Products', icon: Package, onSelect: say('Products') },
  { group: 'Pages', label: 'Settings', icon: Settings, disabled: true },
]

/** It opens with Ctrl+K or ⌘K from anywhere. A command with an `href` is a link. */
export const Basic: Story<Omit<CommandPaletteProps, 'items'>> = {
  render: (args) => {
    const open = storeOf(false)
    return [
      button(
        { variant: 'outline', color: 'neutral', icon: Search, onClick: () => open.set(true) },
        'Search',
        kbd({ 'aria-hidden': true }, 'Mod+K'),
      ),
      commandPalette({ ...args, open, items: commands }),
    ]
  },
  play: clickToOpen('Search', 'option'),
}

/** A function of the query can ask a server. Only the latest answer shows. */
export const FromAServer: Story = {
  render: () => {
    const open = storeOf(false)
    async function find(query: string): Promise<Command[]> {
      await new Promise((resolve) => setTimeout(resolve, 300))
      return ['Oak shelf', 'Desk lamp', 'Wool rug']
        .filter((name) => name.toLowerCase().includes(query.toLowerCase()))
        .map((label) => ({ label, icon: Package, onSelect: say(label) }))
    }
    return [
      button({ onClick: () => open.set(true) }, 'Find a product'),
      commandPalette({ open, items: find, shortcut: false, placeholder: 'Product name' }),
    ]
  },
}
