import { FileText, Folder, FolderOpen } from 'lucide'
import { expect, userEvent, within } from 'storybook/test'
import { badge, grid, h, storeOf, tree, type TreeProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Tree', component: tree } satisfies Meta

interface Topic {
  name: string
  children?: Topic[]
}

const topic = (name: string, ...children: (Topic | string)[]): Topic => ({
  name,
  children: children.map((child) => (typeof child === 'string' ? { name: child } : child)),
})

const handbook = [
  topic('Getting started', 'Installation', 'First project', 'Glossary'),
  topic('Guides', topic('Billing', 'Invoices', 'Refunds', 'Taxes'), 'Shipping', 'Returns'),
  topic('Reference', 'Webhooks', 'Rate limits'),
  { name: 'Release notes' },
]

const topics = {
  label: 'Handbook',
  items: handbook,
  itemKey: (item: Topic) => item.name,
  itemFormat: (item: Topic) => item.name,
  expanded: ['Guides', 'Billing'],
  css: { maxWidth: 'small' },
} as const

const pageIcon = (item: Topic, expanded: boolean) =>
  item.children ? (expanded ? FolderOpen : Folder) : FileText

/** The arrow keys walk through it, and typing finds an item. */
export const Basic: Story<Pick<TreeProps<Topic>, 'size' | 'variant' | 'color'>> = {
  args: { size: 'normal', variant: 'outline' },
  render: (args) =>
    tree({
      ...topics,
      ...args,
      itemIcon: pageIcon,
      selection: { mode: 'single', value: storeOf<string | null>('Refunds') },
    }),
}

/** Ctrl adds an item, and Shift a range. */
export const Multiple: Story = {
  render: () =>
    tree({
      ...topics,
      selection: { mode: 'multi', value: storeOf<readonly string[]>(['Invoices', 'Shipping']) },
      renderItem: (item) => [
        h.span({ css: { flex: 1 } }, () => item.current.name),
        () => item.current.children && badge({ color: 'neutral' }, item.current.children.length),
      ],
    }),
}

/** A parent follows its children, and ticks them all. */
export const Checkboxes: Story = {
  render: () =>
    tree({
      ...topics,
      itemDisabled: (item) => item.name === 'Returns',
      selection: { mode: 'checkbox', value: storeOf<readonly string[]>(['Invoices', 'Reference']) },
    }),
}

/** Drag an item, use the buttons, or press Alt with an arrow key. The store gets the new order. */
export const Reordering: Story = {
  render: () =>
    tree({
      ...topics,
      items: storeOf<readonly Topic[]>(handbook),
      variant: 'outline',
      itemIcon: pageIcon,
      selection: { mode: 'multi' },
      reorderable: true,
    }),
}

/** Children load when their parent opens. The first request for the southern region fails. */
export const Loading: Story = {
  render: () => {
    let isDown = true
    return tree<Topic, string>({
      ...topics,
      label: 'Depots',
      items: [{ name: 'North' }, { name: 'South' }, { name: 'West' }],
      expanded: ['North', 'South'],
      hasChildren: (item) => !item.name.includes('depot'),
      async loadChildren({ name }) {
        await new Promise((resolve) => setTimeout(resolve, 400))
        if (name === 'South' && isDown) {
          isDown = false
          throw new Error('The server is busy.')
        }
        return [1, 2].map((number) => ({ name: `${name} depot ${number}` }))
      },
    })
  },
  async play({ canvasElement }) {
    const canvas = within(canvasElement)
    await expect(await canvas.findByText('Try again', {}, { timeout: 5000 })).toBeVisible()
  },
}

/** Only the rows in view exist. */
export const HundredThousand: Story = {
  render: () => {
    const aisles = Array.from({ length: 1000 }, (_, aisle) => ({
      name: `Aisle ${aisle + 1}`,
      children: Array.from({ length: 99 }, (_, bin) => ({ name: `Bin ${aisle + 1}.${bin + 1}` })),
    }))
    return tree<Topic, string>({
      ...topics,
      label: 'Warehouse',
      items: aisles,
      expanded: aisles.map(({ name }) => name),
      selection: { mode: 'checkbox' },
      variant: 'outline',
      css: { maxWidth: 'small', height: '24rem' },
    })
  },
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByText('Bin 1.2'))
  },
}

export const States: Story = {
  render: () => {
    const none = { ...topics, items: [] as Topic[], variant: 'outline' } as const
    return grid(
      { css: { gridTemplateColumns: { sm: '1fr', md: 'repeat(3, 1fr)' }, gap: 'normal' } },
      tree(none),
      tree({ ...none, loading: true }),
      tree({ ...none, error: true, onRetry: () => console.log('Retry') }),
    )
  },
}
