import { FileImage, FileSpreadsheet, FileText } from 'lucide'
import { expect, within } from 'storybook/test'
import { type FileEntry, fileExplorer, type FileExplorerProps, storeOf, toast } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/File explorer', component: fileExplorer } satisfies Meta

const folder = (name: string): FileEntry => ({ name, kind: 'folder', modified: '2025-03-14' })
const file = (name: string, size: number, modified: string): FileEntry => ({
  name,
  kind: 'file',
  size,
  modified,
})

const drive: Record<string, FileEntry[]> = {
  '': [
    folder('Archive'),
    folder('Finance'),
    folder('Marketing'),
    file('Read me.txt', 912, '2024-11-02'),
  ],
  Finance: [folder('Invoices'), file('Budget.xlsx', 88_400, '2025-01-20')],
  Marketing: [folder('Brand'), folder('Spring campaign')],
  'Marketing/Spring campaign': [
    folder('Drafts'),
    folder('Print'),
    file('Brief.pdf', 482_000, '2025-02-03'),
    file('Hero banner.png', 3_400_000, '2025-03-11'),
    file('Media plan for all northern regions.xlsx', 61_200, '2025-03-09'),
    file('Slogans.txt', 640, '2025-02-17'),
  ],
}

/** Stands for a server. The archive is out of reach. */
async function list(path: readonly string[]): Promise<FileEntry[]> {
  await new Promise((resolve) => setTimeout(resolve, 250))
  if (path[0] === 'Archive') throw new Error('The archive is offline.')
  return drive[path.join('/')] ?? []
}

const icons = { png: FileImage, xlsx: FileSpreadsheet, pdf: FileText, txt: FileText }

/** Below 640 pixels the tree gives way to the table. */
export const Basic: Story<Pick<FileExplorerProps, 'size' | 'color'>> = {
  args: { size: 'normal' },
  render: (args) =>
    fileExplorer({
      ...args,
      label: 'Team drive',
      source: list,
      path: storeOf<readonly string[]>(['Marketing', 'Spring campaign']),
      selection: { mode: 'multi' },
      entryIcon: ({ name }) => Object.entries(icons).find(([end]) => name.endsWith(`.${end}`))?.[1],
      onOpen: ({ name }) => toast(`Opening ${name}`),
    }),
  async play({ canvasElement }) {
    await expect(
      await within(canvasElement).findByText('Brief.pdf', {}, { timeout: 5000 }),
    ).toBeVisible()
  },
}

/** A folder that cannot be listed says why, and can be asked for again. */
export const Failure: Story = {
  render: () =>
    fileExplorer({
      label: 'Team drive',
      source: list,
      path: ['Archive'],
      errorText: (error) => (error instanceof Error ? error.message : undefined),
      css: { height: '22rem' },
    }),
  async play({ canvasElement }) {
    await expect(
      await within(canvasElement).findByRole('alert', {}, { timeout: 5000 }),
    ).toBeVisible()
  },
}
