/** Sorts elements as they lie in the page. */
export function inPageOrder<E extends Element>(elements: Iterable<E>): E[] {
  return [...elements].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  )
}
