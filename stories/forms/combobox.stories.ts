import { MapPin } from 'lucide'
import { expect, screen, waitFor } from 'storybook/test'
import {
  combobox,
  type ComboboxProps,
  flex,
  formControl,
  h,
  icon,
  stack,
  storeOf,
  text,
} from 'tinct-ui'
import { combobox as headlessCombobox, matchParts } from 'tinct-ui/headless'
import type { Meta, Story } from '../story.js'
import { cities, type City } from './places.js'

export default { title: 'Forms/Combobox', component: combobox } satisfies Meta

const room = { maxWidth: 'small', minHeight: '24rem' } as const

/** A `play` function that types in the combobox, and waits for a text to show. */
function typing(keys: string, outcome: RegExp): Story['play'] {
  return async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('combobox'))
    if (keys) await userEvent.keyboard(keys)
    const panel = () => screen.getByRole('listbox').parentElement
    await waitFor(() => expect(panel()).toHaveTextContent(outcome), { timeout: 10_000 })
    await waitFor(() => expect(panel()).toHaveStyle({ opacity: '1' }), { timeout: 10_000 })
  }
}

/** Case and accents do not matter. Labels that start with the text come first. */
export const Basic: Story<Omit<ComboboxProps<City>, 'items'>> = {
  args: { placeholder: 'Search cities', size: 'normal', openDropdown: 'eagerly' },
  render: (args) =>
    formControl(
      { label: 'City', css: room },
      combobox({ ...args, items: cities, itemFormat: (city) => city.name }),
    ),
}

/** A view gets the item and its highlighted label. */
export const ItemLabel: Story = {
  render: () =>
    h.div(
      { css: room },
      combobox({
        'aria-label': 'Destination',
        prefix: icon(MapPin),
        items: cities,
        itemFormat: (city) => city.name,
        itemLabel: (city, label) =>
          flex(
            { gap: 'small', css: { alignItems: 'baseline', justifyContent: 'space-between' } },
            h.span(label),
            text({ size: 'small', variant: 'muted' }, city.country),
          ),
      }),
    ),
  play: typing('sa{ArrowDown}', /São Paulo/),
}

/** Only the first 20 matches are listed, however many there are. */
export const Groups: Story = {
  render: () =>
    h.div(
      { css: room },
      combobox({
        'aria-label': 'City',
        items: cities,
        itemFormat: (city) => city.name,
        itemGroup: (city) => city.country,
        itemDisabled: (city) => city.name === 'Salzburg',
        value: cities[1],
      }),
    ),
  play: typing('', /Showing the first 20/),
}

/** `createItem` offers to add a text that is no item yet. */
export const MultipleWithNewItems: Story = {
  render: () => {
    const topics = storeOf(['Accessibility', 'Design', 'Design tokens', 'Performance', 'Testing'])
    function createItem(topic: string) {
      topics.update((all) => [...all, topic])
      return topic
    }
    return h.div(
      { css: room },
      formControl(
        { label: 'Topics' },
        combobox({ multiple: true, items: topics, value: ['Design', 'Testing'], createItem }),
      ),
    )
  },
  play: typing('Des', /Add “Des”/),
}

/** A function gets each query with a signal, which aborts when a later query comes. */
export const FromAServer: Story = {
  render: () =>
    h.div(
      { css: room },
      combobox({
        'aria-label': 'City',
        placeholder: 'Type “fail” to see an error',
        itemFormat: (city: City) => city.name,
        async items(query) {
          await new Promise((resolve) => setTimeout(resolve, 400))
          if (query === 'fail') throw new Error('The server is down')
          return cities.filter((city) => city.name.toLowerCase().includes(query.toLowerCase()))
        },
      }),
    ),
  play: typing('fail', /Try again/),
}

export const SizesAndStates: Story = {
  render: () => {
    const items = ['Bern', 'Graz', 'Kraków', 'Lausanne', 'São Paulo']
    const messages = [{ path: '', severity: 'error', text: 'We do not ship there' }] as const
    return stack(
      { css: { maxWidth: 'small' } },
      (['small', 'normal', 'large'] as const).map((size) =>
        flex(
          { gap: 'smaller' },
          combobox({ 'aria-label': 'City', items, size, value: 'Bern' }),
          combobox({
            'aria-label': 'Cities',
            items,
            size,
            multiple: true,
            value: ['Graz'],
            clearable: false,
          }),
        ),
      ),
      combobox({ 'aria-label': 'Many', items, multiple: true, value: items }),
      combobox({
        'aria-label': 'Read-only',
        items,
        multiple: true,
        value: ['Bern'],
        readOnly: true,
      }),
      combobox({ 'aria-label': 'Disabled', items, value: 'Bern', disabled: true }),
      formControl({ label: 'City' }, combobox({ items, value: 'Graz', messages })),
    )
  },
}

/** `tinct-ui/headless` brings the search, the keys and the ARIA. The elements are one's own. */
export const RestyledFromScratch: Story = {
  render: () => {
    const box = headlessCombobox({
      items: cities,
      itemFormat: (city) => city.name,
      maximumDisplayedItems: 5,
    })
    const board = { backgroundColor: '#17140d', color: '#ffd166', fontFamily: 'mono' } as const
    const line = { paddingBlock: 'smaller', paddingInline: 'normal' } as const
    const highlighted = (label: string) =>
      matchParts(label, box.results.current.query).map((part) =>
        part.matches ? h.u(part.text) : part.text,
      )

    box.panel(() =>
      h.div(
        { css: [board, { width: 'var(--tinct-anchor-width)', padding: 0, border: 0 }] },
        h.ul(
          { ref: box.list, css: { margin: 0, padding: 0, textTransform: 'uppercase' } },
          box.options((option) =>
            h.li(
              {
                ref: option.element,
                css: [
                  line,
                  { display: 'flex', alignItems: 'baseline', justifyContent: 'space-between' },
                  { '&[data-active]': { backgroundColor: '#ffd166', color: '#17140d' } },
                ],
              },
              h.span(() => highlighted(option.text())),
              h.small(() => (option.selected() ? 'Booked' : option.item.current.country)),
            ),
          ),
        ),
        h.div({ css: [line, { color: '#b8a77c', fontSize: 'tiny' }] }, () =>
          box.results.current.truncated ? 'More departures follow' : 'No further departures',
        ),
      ),
    )

    return h.div(
      { ref: box.root, css: room },
      h.div(
        {
          ref: box.anchor,
          css: [
            board,
            { display: 'flex', gap: 'normal', padding: 'normal' },
            { _focusWithin: { boxShadow: 'inset 0 -3px #ffd166' } },
          ],
        },
        h.label({ ref: box.label, css: { color: '#b8a77c' } }, 'To'),
        h.input({
          ref: box.input,
          css: [
            board,
            { flex: 1, minWidth: 0, padding: 0, border: 0, outline: 0, fontSize: '1em' },
          ],
        }),
      ),
    )
  },
  play: typing('sa{ArrowDown}', /More departures/),
}
