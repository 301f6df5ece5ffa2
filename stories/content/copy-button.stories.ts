import { copyButton, type CopyButtonProps, inputField } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Copy button', component: copyButton } satisfies Meta

/** It shows and announces whether the text was copied. */
export const Basic: Story<CopyButtonProps> = {
  args: { value: 'https://example.com/invite/7f3a' },
  render: (args) => copyButton(args, 'Copy link'),
}

/** With no children it is only an icon. */
export const InAField: Story = {
  render: () => {
    const value = 'shop_7f3a91c2'
    const suffix = copyButton({ value, size: 'small', css: { marginInlineEnd: '-smaller' } })
    return inputField({
      value,
      readOnly: true,
      suffix,
      'aria-label': 'Shop id',
      css: { maxWidth: 'smaller' },
    })
  },
}
