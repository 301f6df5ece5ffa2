import { fileField, form as kitForm, formControl, modal, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred } from '../../../support/async.js'
import { conformance } from '../../../support/conformance.js'
import { controlConformance } from '../../../support/control-conformance.js'
import { takeErrorTexts } from '../../../support/errors.js'
import { expectAccessible, show } from '../../../support/view.js'
import { showControl } from '../control-page.js'

const file = (name, size = 4, type = 'text/plain') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 0 })
const root = () => document.querySelector('[data-part=fileField]')
const names = (files) => files.map(({ name }) => name)
const refusals = () => [...page.getByRole('alert').element().children].map((row) => row.textContent)
const setUp = (...args) => showControl(fileField, ...args)

function transferOf(files) {
  const data = new DataTransfer()
  for (const one of files) data.items.add(one)
  return data
}

/** Sends an event of a drag, and says whether the page has taken it from the browser. */
function drag(type, files, target = root()) {
  const init = { dataTransfer: transferOf(files), bubbles: true, cancelable: true }
  return !target.dispatchEvent(new DragEvent(type, init))
}

const drop = (...files) => drag('drop', files)
const [first, second] = [file('first.txt'), file('second.txt')]

conformance('fileField', (props) =>
  fileField({ 'aria-label': 'Report', value: first, maxSize: 100, ...props }),
)

controlConformance('fileField', {
  make: fileField,
  role: 'group',
  values: [first, second],
  empty: null,
  change: (field) => drag('drop', [second], field),
  shown: (field) => field.querySelector('[data-part=name]').textContent,
  submitted: [first, second].map(({ name }) => [expect.objectContaining({ name })]),
})

describe('limits', () => {
  const limits = { multiple: true, accept: 'image/*, .PDF', maxSize: 2_000_000, maxFiles: 2 }

  test('are told beforehand', () => {
    setUp([], limits)
    expect(page.getByRole('button')).toHaveAccessibleDescription('images or PDF · up to 2 MB')
  })

  test('each refused file is named with its cause, and the others are kept', async () => {
    const { value, form, submitted } = setUp([file('a.pdf')], limits)
    drop(
      file('<b>notes</b>.txt'),
      file('scan.pdf', 3_400_000),
      file('close.pdf', 2_001_000),
      file('photo.png', 2_000_000, 'image/png'),
      file('B.PDF'),
    )
    expect(refusals()).toEqual([
      '“<b>notes</b>.txt” is of the wrong type. Allowed: images or PDF',
      '“scan.pdf” is too large: 3.4 MB, and the limit is 2 MB',
      '“close.pdf” is too large: 2.001 MB, and the limit is 2 MB',
      '“B.PDF” is one too many: the limit is 2 files',
    ])
    expect(page.getByRole('group', { name: 'Answer' })).toHaveAccessibleDescription(/too large/)
    expect(names(value.current)).toEqual(['a.pdf', 'photo.png'])
    expect([names(submitted()), form.checkValidity()]).toEqual([['a.pdf', 'photo.png'], true])
    await expectAccessible(form)
    form.reset()
    expect([names(submitted()), refusals()]).toEqual([['a.pdf'], []])
  })

  test('a refused file does not replace the one that is there', () => {
    const { value } = setUp(first, { maxSize: 10 })
    drop(file('big.txt', 11))
    expect(value.current).toBe(first)
    drop(second, file('third.txt'))
    expect(value.current).toBe(second)
    expect(refusals()).toEqual(['“third.txt” is one too many: the limit is 1 file'])
  })

  test('a flood of refusals is cut short', () => {
    setUp([], limits)
    drop(...Array.from({ length: 40 }, (_, index) => file(`${index}.txt`)))
    expect(refusals().slice(5)).toEqual(['35 more files were not added'])
  })

  test("a file of the app's that breaks a limit blocks the form", () => {
    const { form, message } = setUp(first, { accept: 'application/pdf' })
    expect(message()).toBe('“first.txt” is of the wrong type. Allowed: PDF')
    expect(form.checkValidity()).toBe(false)
  })

  test.each([
    [{ accept: 'pdf' }, 'but got "pdf"'],
    [{ maxSize: '5MB' }, 'as maxSize, but got 5MB'],
    [{ maxFiles: -1 }, 'as maxFiles'],
    [{ value: 'report.pdf' }, 'a File or null'],
    [{ value: [first] }, '`multiple` for a list'],
  ])('%o is an error that names the cause', (props, cause) => {
    expect(() => show(() => fileField(props))).toThrow(cause)
  })
})

describe('the list', () => {
  test('a file that is there already is replaced where it stands', () => {
    const { value } = setUp([first, second], { multiple: true, maxFiles: 2 })
    const again = file('first.txt')
    drop(again)
    expect(value.current[0]).toBe(again)
    expect([names(value.current), refusals()]).toEqual([['first.txt', 'second.txt'], []])
  })

  test('removing a file is announced, and moves the focus to a neighbour', async () => {
    const { value } = setUp([first, second], { multiple: true })
    await userEvent.keyboard('{Tab}{Enter}')
    expect(page.getByRole('status')).toHaveTextContent('Removed first.txt')
    expect(page.getByRole('button', { name: 'Remove second.txt' })).toHaveFocus()
    await userEvent.keyboard(' ')
    expect(page.getByRole('button', { name: 'Choose files' })).toHaveFocus()
    expect(value.current).toEqual([])
  })

  test('takes pasted files', () => {
    const { value } = setUp(null)
    // No browser lets a test put a file on the clipboard, and Firefox none in a made-up event.
    const paste = new Event('paste', { bubbles: true })
    document.activeElement.dispatchEvent(
      Object.assign(paste, { clipboardData: transferOf([first]) }),
    )
    expect(value.current.name).toBe('first.txt')
  })

  test('a long name fits a phone', async () => {
    await page.viewport(375, 667)
    setUp(file(`${'quarterly_'.repeat(20)}.txt`))
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(375)
  })
})

describe('dragging', () => {
  test('marks the zone while files are over it, across its children', () => {
    setUp(null)
    const button = page.getByRole('button').element()
    drag('dragenter', [first])
    drag('dragenter', [first], button)
    drag('dragleave', [first])
    expect(root()).toHaveAttribute('data-dropping')
    drag('dragleave', [first], button)
    expect(root()).not.toHaveAttribute('data-dropping')
    expect(drag('dragover', [])).toBe(false)
  })

  test('a disabled zone takes nothing, and keeps the browser from opening the file', () => {
    const { value } = setUp(null, { disabled: true })
    expect([drag('dragover', [first]), drop(first), value.current]).toEqual([true, true, null])
    expect(root()).not.toHaveAttribute('data-dropping')
  })
})

test('in a modal, it takes a file, and a cancelled choice leaves the modal open', async () => {
  const [value, open] = [storeOf(null), storeOf(true)]
  show(() => modal({ title: 'Import', open }, () => fileField({ 'aria-label': 'List', value })))
  await expect.poll(root).not.toBeNull()
  const picker = root().querySelector('[type=file]')
  picker.dispatchEvent(new Event('cancel', { bubbles: true }))
  await userEvent.upload(picker, first)
  expect([value.current.name, open.current]).toEqual(['first.txt', true])
})

test("uploads only the user's files, holds a form back, and stops when the field goes", async () => {
  const sent = []
  const upload = (one, { signal }) => {
    sent.push({ name: one.name, signal, ...deferred() })
    return sent.at(-1).promise
  }
  const onSubmit = vi.fn()
  const field = () => fileField({ multiple: true, value: [first], upload })
  const host = show(() => kitForm({ onSubmit }, formControl({ label: 'Files' }, field())))
  drop(second)
  host.querySelector('form').requestSubmit()
  await expect.element(host).toHaveTextContent('Wait until the upload has finished')
  await expectAccessible(host)
  sent[0].resolve()
  await expect.element(page.getByRole('img', { name: 'Uploaded second.txt' })).toBeVisible()
  expect(onSubmit).not.toHaveBeenCalled()
  host.querySelector('form').requestSubmit()
  await expect.poll(() => onSubmit).toHaveBeenCalledOnce()
  drop(file('third.txt'))
  host.unmount()
  expect(sent.map(({ name, signal }) => [name, signal.aborted])).toEqual([
    ['second.txt', false],
    ['third.txt', true],
  ])
})

test('a response that is not ok blocks the form until its file is removed', async () => {
  const upload = async () => new Response(null, { status: 507 })
  const { form, message } = setUp(null, { upload })
  drop(first)
  await expect.poll(message).toBe('“first.txt” could not be uploaded')
  expect(takeErrorTexts()).toEqual(['The upload failed: the server answered 507.'])
  expect(form.checkValidity()).toBe(false)
  await userEvent.click(page.getByRole('button', { name: 'Remove first.txt' }))
  expect([message(), form.checkValidity()]).toEqual(['', true])
})
