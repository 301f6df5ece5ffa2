import { check } from '../../core/check.js'
import { aText } from '../../core/kinds.js'
import { aFile } from './file-kind.js'

/** What a `fileField` gives its `upload` with each file. */
export interface UploadContext {
  /** Takes how much has been sent, from 0 to 1. */
  onProgress: (fraction: number) => void
  /** Aborts when the file is removed or replaced, and when the field goes. */
  signal: AbortSignal
}

/** The options of `uploadFile`. */
export interface UploadFileOptions extends Partial<UploadContext> {
  /** @default 'POST' */
  method?: string
  /** Further headers, such as `Authorization`. */
  headers?: HeadersInit
  /** Sends a multipart form with the file under this name. By default the file is the body. */
  field?: string
  /**
   * Whether cookies go to another origin too.
   * @default false
   */
  withCredentials?: boolean
}

/** The statuses whose `Response` must have no body. */
const BODILESS = [204, 205, 304]

function responseOf(request: XMLHttpRequest): Response {
  const { status, statusText } = request
  const headers = [...request.getAllResponseHeaders().matchAll(/^([^:\s]+): ?(.*)$/gm)].map(
    ([, name = '', value = '']): [string, string] => [name, value],
  )
  const body = BODILESS.includes(status) ? null : (request.response as Blob)
  return new Response(body, { status, statusText, headers })
}

function bodyOf(file: Blob, field: string | undefined): Blob | FormData {
  if (field === undefined) return file
  const form = new FormData()
  form.append(field, file)
  return form
}

/**
 * Uploads a file and tells its progress, which `fetch` cannot. Resolves to a 2xx `Response`. For
 * any other status it rejects, with the `Response` as the error's `cause`.
 */
export function uploadFile(
  url: string | URL,
  file: Blob,
  options: UploadFileOptions = {},
): Promise<Response> {
  if (!(url instanceof URL)) check('uploadFile', 'URL', url, aText)
  check('uploadFile', 'file', file, aFile)
  const { method = 'POST', headers, field, withCredentials = false, onProgress, signal } = options
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const request = new XMLHttpRequest()
    const abort = (): void => request.abort()
    request.open(method, url)
    request.responseType = 'blob'
    request.withCredentials = withCredentials
    new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value))

    request.upload.onprogress = ({ loaded, total }) => total > 0 && onProgress?.(loaded / total)
    request.onloadend = () => signal?.removeEventListener('abort', abort)
    request.onabort = () => reject((signal?.reason ?? new Error('The upload stopped.')) as Error)
    request.onerror = () => reject(new Error('The upload failed: the server gave no answer.'))
    request.onload = () => {
      const { status } = request
      const response = status >= 200 && status < 600 ? responseOf(request) : undefined
      if (response?.ok) return resolve(response)
      reject(new Error(`The upload failed: the server answered ${status}.`, { cause: response }))
    }
    signal?.addEventListener('abort', abort)
    request.send(bodyOf(file, field))
  })
}
