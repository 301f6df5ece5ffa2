import { paper, splitter, type SplitterProps, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Splitter', component: splitter } satisfies Meta

const pane = (words: string) => text({ size: 'small', css: { padding: 'normal' } }, words)

/** The arrows move the handle, Enter collapses the first pane, and a double click puts it back. */
export const Basic: Story<SplitterProps> = {
  args: { value: 30, min: 15, max: 70, collapsible: true, label: 'Folders' },
  render: (args) =>
    paper(
      { css: { padding: 0 } },
      splitter(
        { ...args, css: { height: 'smaller' } },
        pane('Folders'),
        splitter(
          { orientation: 'vertical', label: 'Messages', css: { height: 'full' } },
          pane('Messages'),
          pane('Preview'),
        ),
      ),
    ),
}
