import { CircleAlert, CircleCheck, File as FileIcon, RotateCw, X } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { Control } from '../../../headless/field/control.js'
import type { ChosenFiles } from '../../../headless/files/chosen-files.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { progress } from '../../content/progress/progress.js'
import type { fileFieldRecipe } from './file-field.recipe.js'

const ICONS = { sending: FileIcon, done: CircleCheck, failed: CircleAlert }

/** One file of the list: its name, its size, how far it has been sent, and its buttons. */
export function fileRow(
  part: ReturnType<typeof fileFieldRecipe>,
  control: Control,
  chosen: ChosenFiles,
  file: File,
): Child {
  const status = (): keyof typeof ICONS | undefined => chosen.uploads.of(file)?.status.get()
  const named = (text: () => (name: string) => string) => (): string => text()(file.name)
  const outcomes: Record<string, () => string> = {
    done: named(kitText('fileUploaded', en.fileUploaded)),
    failed: named(kitText('uploadFailed', en.uploadFailed)),
  }

  // The focus leaves each button before that goes.
  function remove(): void {
    const neighbour = row.nextElementSibling ?? row.previousElementSibling
    const button = neighbour?.querySelector<HTMLElement>('[data-part=remove]')
    if (button) button.focus()
    else control.focus()
    chosen.remove(file)
  }

  function retry(): void {
    row.querySelector<HTMLElement>('[data-part=remove]')?.focus()
    chosen.uploads.start(file)
  }

  function action(kind: 'remove' | 'retry', label: () => string): Child {
    const onClick = kind === 'remove' ? remove : retry
    return h.button(
      { ...part(kind), type: 'button', 'aria-label': label, onClick },
      icon(part('actionIcon'), kind === 'remove' ? X : RotateCw),
    )
  }

  const bar = (): Child =>
    progress({
      ...part('bar'),
      'aria-label': named(kitText('uploadingFile', en.uploadingFile)),
      size: 'small',
      max: 1,
      value: () => chosen.uploads.of(file)?.progress.get(),
    })

  const row: HTMLElement = h.li(
    { ...part('file'), 'data-status': status },
    icon(
      { ...part('fileIcon'), label: () => outcomes[status() ?? '']?.() },
      () => ICONS[status() ?? 'sending'],
    ),
    h.div(
      part('details'),
      h.bdi(part('name'), file.name),
      h.bdi(part('fileSize'), () => chosen.limits.size(file.size)),
      renderIf(() => status() === 'sending', bar),
    ),
    renderIf(
      () => control.editable() && status() === 'failed',
      () => action('retry', named(kitText('retryUpload', en.retryUpload))),
    ),
    renderIf(control.editable, () => action('remove', named(kitText('removeItem', en.removeItem)))),
  )
  return row
}
