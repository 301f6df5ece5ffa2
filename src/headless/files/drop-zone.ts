import { Signal } from '../../core/reactive/graph.js'
import { listen } from '../../dom/events.js'

/** Takes files, and the names of any folders that came with them. */
export type OnFiles = (files: readonly File[], folders?: readonly string[]) => void

function deliver(data: DataTransfer, onFiles: OnFiles): void {
  const [files, folders]: [File[], string[]] = [[], []]
  for (const item of data.items) {
    const file = item.getAsFile()
    // A folder comes as a file that cannot be read.
    if (file && item.webkitGetAsEntry()?.isDirectory) folders.push(file.name)
    else if (file) files.push(file)
  }
  onFiles(files, folders)
}

function withFiles(data: DataTransfer | null): data is DataTransfer {
  return data?.types.includes('Files') === true
}

/** Takes the files that are dropped on `zone` or pasted in it. Returns whether some hover over it. */
export function dropZone(
  zone: HTMLElement,
  isOpen: () => boolean,
  onFiles: OnFiles,
): () => boolean {
  const isHovered = new Signal(false)
  // Each child that the drag passes is entered before the last one is left.
  let lastEntered: EventTarget | null = null

  function allow(event: DragEvent): void {
    if (!withFiles(event.dataTransfer)) return
    // Also while it is closed, or the browser would leave the page for the file.
    event.preventDefault()
    event.dataTransfer.dropEffect = isOpen() ? 'copy' : 'none'
    lastEntered = event.target
    isHovered.set(true)
  }

  function take(event: Event, data: DataTransfer | null): void {
    isHovered.set(false)
    if (!withFiles(data)) return
    event.preventDefault()
    if (isOpen()) deliver(data, onFiles)
  }

  listen(zone, 'dragenter', allow)
  listen(zone, 'dragover', allow)
  listen(zone, 'dragleave', ({ target }) => target === lastEntered && isHovered.set(false))
  listen(zone, 'drop', (event) => take(event, event.dataTransfer))
  listen(zone, 'paste', (event) => take(event, event.clipboardData))
  return () => isHovered.get() && isOpen()
}
