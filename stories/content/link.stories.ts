import { flex, link, type LinkProps, text } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Link', component: link } satisfies Meta

export const Basic: Story<LinkProps> = {
  args: { href: '#terms', variant: 'underlined', color: 'primary' },
  render: (args) => text('Read the ', link(args, 'terms of service'), ' before you go on.'),
}

/** `plain` suits places where everything is a link. */
export const Plain: Story = {
  render: () =>
    flex(
      { as: 'nav', 'aria-label': 'Footer', gap: 'larger' },
      link({ href: '#pricing', variant: 'plain' }, 'Pricing'),
      link({ href: '#guides', variant: 'plain' }, 'Guides'),
      link({ href: '#contact', variant: 'plain' }, 'Contact'),
    ),
}

export const Colors: Story = {
  render: () =>
    flex(
      { gap: 'normal', wrap: 'wrap' },
      schemes.map((color) => link({ href: `#${color}`, color }, color)),
    ),
}

export const External: Story = {
  render: () => link({ href: 'https://lucide.dev', external: true }, 'Browse the icons'),
}

export const Disabled: Story = {
  render: () => link({ href: '#invoice', disabled: true }, 'Download the invoice'),
}
