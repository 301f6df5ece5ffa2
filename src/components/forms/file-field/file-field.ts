import { CircleAlert, Upload } from 'lucide'
import { aFunction, aText, reactive } from '../../../core/kinds.js'
import { read, watch } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkControl } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute, CommonProps, Listeners } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { toggleIdRef } from '../../../headless/dom-id.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { formInputs } from '../../../headless/field/form-inputs.js'
import {
  ChosenFiles,
  type ChosenFilesOptions,
  type FileValue,
} from '../../../headless/files/chosen-files.js'
import { dropZone } from '../../../headless/files/drop-zone.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { stateAttributes } from '../control-props.js'
import { fileFieldRecipe } from './file-field.recipe.js'
import { fileRow } from './file-row.js'

/** `T` is `File | null`, or `File[]` with `multiple`. */
export interface FileFieldProps<T extends FileValue = File | null>
  extends
    CommonProps<HTMLDivElement>,
    Omit<Listeners<HTMLDivElement>, 'onChange'>,
    ChosenFilesOptions<T>,
    ControlStates {
  /**
   * A large target for dropping, or only a button. Both take files that are dropped or pasted.
   * @default 'dropZone'
   */
  variant?: VariantOf<typeof fileFieldRecipe>
  /**
   * The size of the button, which is 32, 40 or 48 pixels high, and of the texts.
   * @default 'normal'
   */
  size?: SizeOf<typeof fileFieldRecipe>
  /** The text of the button, in place of "Choose a file". */
  buttonLabel?: Child
  /** Has a phone open this camera in place of its files. */
  capture?: Attribute<'user' | 'environment'>
}

/** A field for a file that is chosen, dropped or pasted. Its value is a `File`, or `null`. */
export function fileField(props?: FileFieldProps & { multiple?: false }): HTMLDivElement
/** A field for several files. */
export function fileField(props: FileFieldProps<File[]> & { multiple: true }): HTMLDivElement
export function fileField(given: FileFieldProps | FileFieldProps<File[]> = {}): HTMLDivElement {
  checkControl('fileField', given, {}, { accept: reactive(aText), upload: aFunction })
  const props = given as FileFieldProps<FileValue>
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const { multiple, accept, maxSize, maxFiles, upload, capture, ...more } = others
  const { variant, size, buttonLabel, name, form, ...rest } = more
  const part = fileFieldRecipe({ variant, size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const chosen = new ChosenFiles(control, props)
  const [limitsId, refusalsId] = [uniqueId('limits'), uniqueId('refusals')]

  const picker = h.input({
    type: 'file',
    hidden: true,
    multiple,
    accept,
    capture,
    onChange() {
      const files = [...(picker.files ?? [])]
      // An input that still holds a file says nothing when that is picked again.
      picker.value = ''
      chosen.add(files)
    },
    // A dialog around the field would take it for its own.
    onCancel: (event) => event.stopPropagation(),
  })
  const choose = button(
    {
      ...part('choose'),
      variant: 'outline',
      color: 'neutral',
      size,
      disabled: control.disabled,
      'aria-disabled': () => control.readOnly() || undefined,
      'aria-describedby': () => (chosen.limits.summary() ? limitsId : undefined),
    },
    buttonLabel ??
      (multiple ? kitText('chooseFiles', en.chooseFiles) : kitText('chooseFile', en.chooseFile)),
  )

  function open({ target }: MouseEvent): void {
    // Beside a lone button there is nothing that looks as if it could be clicked.
    const isBeside = read(variant) === 'button' && !choose.contains(target as Node)
    if (isBeside || !control.editable()) return
    choose.focus()
    picker.click()
  }

  const zone = h.div(
    { ...part('zone'), onClick: open },
    icon(part('zoneIcon'), Upload),
    choose,
    h.span(
      part('invitation'),
      multiple ? kitText('dropFiles', en.dropFiles) : kitText('dropFile', en.dropFile),
    ),
    renderIf(
      () => chosen.limits.summary(),
      () => h.span({ ...part('limits'), id: limitsId }, () => chosen.limits.summary()),
    ),
  )
  const refusal = (text: string): Child =>
    h.div(part('refusal'), icon(part('refusalIcon'), CircleAlert), h.span(text))
  const list = (): Child =>
    h.ul(
      part('list'),
      renderEach(chosen.files, { key: (file) => file }, (file) =>
        fileRow(part, control, chosen, file.current),
      ),
    )

  const root = h.div(
    { role: 'group', ...stateAttributes(control), ...rootProps(part('root'), rest) },
    zone,
    h.div({ ...part('refusals'), id: refusalsId, role: 'alert' }, () =>
      chosen.refusals().map(refusal),
    ),
    renderIf(() => chosen.files.current.length > 0, list),
    picker,
    chosen.announcer.region,
  )
  chosen.attach(root, () => choose)
  root.append(...formInputs(control, { form }))
  watch(dropZone(root, control.editable, chosen.add), (isDropping) =>
    root.toggleAttribute('data-dropping', isDropping),
  )
  watch(
    () => chosen.refusals().length > 0,
    (hasSome) => toggleIdRef(root, 'aria-describedby', refusalsId, hasSome),
  )
  return root
}
