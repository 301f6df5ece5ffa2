/** A list of tags with more texts, and the texts that did not get in. */
export interface MergedTags {
  tags: string[]
  /** Tags that were offered again, as the list spells them. */
  repeats: string[]
  /** Texts for which there was no room. */
  overflow: string[]
}

/** The pieces of a text between separators, line breaks and tabs, empty ones too. */
export function splitTags(text: string, separators: readonly string[]): string[] {
  return separators
    .filter(Boolean)
    .reduce(
      (pieces, separator) => pieces.flatMap((piece) => piece.split(separator)),
      text.split(/[\r\n\t]/),
    )
}

function keyOf(tag: string): string {
  return tag.normalize().toLowerCase()
}

/** Adds texts to a list, trimmed, up to `max` tags. Case does not tell two tags apart. */
export function mergeTags(
  present: readonly string[],
  texts: readonly string[],
  max: number,
): MergedTags {
  const tags = [...present]
  const known = new Map(present.map((tag) => [keyOf(tag), tag]))
  const repeats = new Set<string>()
  const overflow: string[] = []
  for (const text of texts.map((piece) => piece.trim()).filter(Boolean)) {
    const twin = known.get(keyOf(text))
    if (twin !== undefined) repeats.add(twin)
    else if (tags.length >= max) overflow.push(text)
    else {
      tags.push(text)
      known.set(keyOf(text), text)
    }
  }
  return { tags, repeats: [...repeats], overflow }
}
