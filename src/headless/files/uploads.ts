import { handleError } from '../../core/errors.js'
import { Signal } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { createScope, onCleanup } from '../../core/reactive/scope.js'
import type { UploadContext } from './upload-file.js'

/** Sends one file. A rejection, or a `Response` that is not ok, marks the file as failed. */
export type Uploader = (file: File, context: UploadContext) => PromiseLike<unknown>

/** How far a file has got. */
export interface Upload {
  readonly status: Signal<'sending' | 'done' | 'failed'>
  /** From 0 to 1, and `undefined` until the first report. */
  readonly progress: Signal<number | undefined>
  readonly controller: AbortController
}

/** Uploads the files that the user adds to a list, for as long as they are in it. */
export class Uploads {
  private readonly all = new Signal<ReadonlyMap<File, Upload>>(new Map())
  private readonly due = new WeakSet<File>()
  private readonly scope = createScope()
  private readonly send: Uploader | undefined
  private readonly onDone: (file: File) => void

  constructor(files: () => readonly File[], send: Uploader | undefined, onDone: Uploads['onDone']) {
    this.send = send
    this.onDone = onDone
    watch(files, (present) => {
      this.keepOnly(present)
      for (const file of present) if (this.due.delete(file)) this.start(file)
    })
    onCleanup(() => this.keepOnly([]))
  }

  /** Has a file sent once it is in the list. Those that the app has put there are not. */
  expect(file: File): void {
    this.due.add(file)
  }

  of(file: File): Upload | undefined {
    return this.all.get().get(file)
  }

  /** The first file in a state. */
  find(status: Upload['status']['value']): File | undefined {
    return [...this.all.get()].find(([, upload]) => upload.status.get() === status)?.[0]
  }

  /** Sends a file, or sends it again. */
  start(file: File): void {
    if (!this.send) return
    const upload: Upload = {
      status: new Signal<Upload['status']['value']>('sending'),
      progress: new Signal<number | undefined>(undefined),
      controller: new AbortController(),
    }
    this.all.value.get(file)?.controller.abort()
    this.all.set(new Map(this.all.value).set(file, upload))
    void this.run(this.send, file, upload)
  }

  private async run(send: Uploader, file: File, upload: Upload): Promise<void> {
    const { signal } = upload.controller
    const onProgress = (fraction: number): void => upload.progress.set(fraction)
    try {
      const result = await this.scope.run(() => send(file, { signal, onProgress }))
      if (result instanceof Response && !result.ok) {
        throw new Error(`The upload failed: the server answered ${result.status}.`)
      }
      if (signal.aborted) return
      upload.status.set('done')
      this.onDone(file)
    } catch (error) {
      if (signal.aborted) return
      upload.status.set('failed')
      handleError(error)
    }
  }

  private keepOnly(files: readonly File[]): void {
    const kept = new Map(this.all.value)
    for (const [file, upload] of kept) {
      if (files.includes(file)) continue
      if (upload.status.value === 'sending') upload.controller.abort()
      kept.delete(file)
    }
    this.all.set(kept)
  }
}
