import { resolve } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { programOf } from '../../.storybook/docs/program.js'
import { readStoryFile } from '../../.storybook/docs/story-file.js'

const files = {
  button: 'stories/actions/button.stories.ts',
  flex: 'stories/layout/flex.stories.ts',
  heading: 'stories/content/heading.stories.ts',
  icon: 'stories/content/icon.stories.ts',
  inputField: 'stories/forms/input-field.stories.ts',
  formControl: 'stories/forms/form-control.stories.ts',
  picker: 'test/catalogue/fixtures/picker.stories.ts',
}
const docs = {}
const rows = (component) => docs[component].argTypes
const typeText = (component, prop) => rows(component)[prop].table.type.summary

beforeAll(() => {
  const program = programOf(Object.values(files).map((file) => resolve(file)))
  for (const [name, file] of Object.entries(files)) {
    docs[name] = readStoryFile(program, resolve(file)).component
  }
})

test('a row has the comment, the default, the plain type and a control', () => {
  expect(docs.button.description).toBe('Runs an action when it is clicked.')
  expect(rows('button').size).toMatchObject({
    description: '32, 40 or 48 pixels high, as the other controls are.',
    type: { required: false },
    control: { type: 'select' },
    options: ['small', 'normal', 'large'],
    table: {
      type: { summary: "'small' | 'normal' | 'large'" },
      defaultValue: { summary: "'normal'" },
    },
  })
})

test('what every element takes is folded into the last row', () => {
  expect(Object.keys(rows('icon'))).toEqual(['label', 'size', 'color', '…'])
  expect(Object.keys(rows('button'))).not.toContain('onKeyDown')
  expect(Object.keys(rows('button'))).not.toContain('name')
})

test("props of the kit's own interfaces show, with their type arguments filled in", () => {
  expect(typeText('inputField', 'value')).toBe('string')
  expect(typeText('inputField', 'onChange')).toBe('(value: string) => unknown')
  expect(rows('inputField').readOnly.description).toBe('Can be focused and read, but not changed.')
})

test.each([
  ['button', 'disabled', 'boolean', { type: 'boolean' }],
  ['button', 'icon', 'IconNode', false],
  ['formControl', 'label', 'Child', { type: 'text' }],
  ['formControl', 'messages', 'readonly Message[]', false],
  ['heading', 'level', '1 | 2 | 3 | 4 | 5 | 6', { type: 'select' }],
  ['flex', 'as', 'HtmlTag', { type: 'select' }],
  ['picker', 'rows', 'number', { type: 'number' }],
  ['picker', 'items', 'readonly T[]', false],
  ['picker', 'itemFormat', '(item: T) => string', false],
  ['picker', 'onClose', '() => void', false],
  ['picker', 'query', 'Store<string>', false],
])('%s.%s is a %s', (component, prop, text, control) => {
  expect(typeText(component, prop)).toBe(text)
  expect(rows(component)[prop].control).toEqual(control)
})

test('a style prop offers its tokens, and not the keywords that every property takes', () => {
  const { options } = rows('flex').gap
  expect(options.slice(0, 3)).toEqual(['none', 'tiny', 'smaller'])
  expect(options).not.toContain('inherit')
  expect(options).not.toContain('small large')
})

describe('overloads', () => {
  test('share one table', () => {
    expect(typeText('picker', 'mode')).toBe("'one' | 'many'")
    expect(typeText('picker', 'value')).toBe('T | T[]')
    expect(typeText('button', 'href')).toBe('string')
  })

  test('make a prop required only if all of them do, and then it comes first', () => {
    const required = Object.values(rows('picker')).filter((row) => row.type?.required)
    expect(required.map((row) => row.name)).toEqual(['items'])
    expect(Object.keys(rows('picker'))[0]).toBe('items')
  })
})
