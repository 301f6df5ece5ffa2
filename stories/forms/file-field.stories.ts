import { expect } from 'storybook/test'
import {
  fileField,
  type FileFieldProps,
  formControl,
  h,
  readFileText,
  stack,
  storeOf,
  type UploadContext,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/File field', component: fileField } satisfies Meta

const narrow = { maxWidth: 'normal' } as const
const sample = (name: string, size: number): File => new File([new Uint8Array(size)], name)

export const Basic: Story<Pick<FileFieldProps, 'accept' | 'maxSize' | 'size' | 'variant'>> = {
  args: { accept: '.pdf, image/*', maxSize: 5_000_000, variant: 'dropZone', size: 'normal' },
  render: (args) => formControl({ label: 'Receipt', css: narrow }, fileField(args)),
}

/** Stands in for `(file, context) => uploadFile('/uploads', file, context)`. */
async function pretendToUpload(file: File, { onProgress, signal }: UploadContext): Promise<void> {
  for (let sent = 0; sent < file.size && !signal.aborted; sent += 20_000) {
    onProgress(sent / file.size)
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
}

/** Each file is sent as soon as it is added. One that breaks a limit is refused, with the cause. */
export const Upload: Story = {
  render: () =>
    formControl(
      { label: 'Plans', css: narrow },
      fileField({ multiple: true, maxFiles: 5, maxSize: 5_000_000, upload: pretendToUpload }),
    ),
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.upload(canvasElement.querySelector('[type=file]') as HTMLElement, [
      sample('ground-floor.pdf', 18_400),
      sample('site-survey.pdf', 3_200_000),
      sample('fly-through.mp4', 7_600_000),
    ])
    await expect(canvas.getByRole('alert')).toHaveTextContent('fly-through.mp4')
  },
}

/** `readFileText` honours a byte-order mark or a stated encoding, and rejects where it would guess. */
export const ReadingText: Story = {
  render: () => {
    const text = storeOf('')
    async function show(file: File | null): Promise<void> {
      text.set(file ? await readFileText(file).catch((error: Error) => error.message) : '')
    }
    return stack(
      { css: narrow },
      formControl(
        { label: 'Price list' },
        fileField({ variant: 'button', accept: '.csv, .txt', maxSize: 100_000, onChange: show }),
      ),
      h.pre({ css: { whiteSpace: 'pre-wrap' } }, text),
    )
  },
}

export const SizesAndStates: Story = {
  render: () => {
    const value = sample('contract.pdf', 248_000)
    return stack(
      { css: narrow },
      fileField({ 'aria-label': 'Small', variant: 'button', size: 'small', value }),
      fileField({ 'aria-label': 'Large', variant: 'button', size: 'large', accept: '.csv' }),
      fileField({ 'aria-label': 'Read-only', variant: 'button', readOnly: true, value }),
      fileField({ 'aria-label': 'Disabled', disabled: true }),
      formControl({ label: 'Invalid' }, fileField({ accept: '.csv', value })),
    )
  },
}
