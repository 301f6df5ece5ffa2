import { foldText } from '../list/fold.js'

/** The texts by which a command is found. */
export interface CommandTexts {
  /** What it is called. */
  label: string
  /** A second text, beside the label. */
  description?: string
  /** The heading that it is listed under. */
  group?: string
  /** More words that find it, which are not shown. */
  keywords?: readonly string[]
}

const foldedTexts = new WeakMap<CommandTexts, { label: string; all: string }>()

function foldedOf(command: CommandTexts): { label: string; all: string } {
  let folded = foldedTexts.get(command)
  if (!folded) {
    const { label, description, group, keywords = [] } = command
    const all = foldText([label, description, group, ...keywords].join('\n'))
    foldedTexts.set(command, (folded = { label: foldText(label), all }))
  }
  return folded
}

/** From 0 for a label that starts with the query, to 3 for a match in the other texts. */
function rankOf(label: string, words: readonly string[]): number {
  if (label.startsWith(words.join(' '))) return 0
  if (words.every((word) => ` ${label}`.includes(` ${word}`))) return 1
  return words.every((word) => label.includes(word)) ? 2 : 3
}

/** The commands that hold every word of a query, in any order, case and accents. The best lead. */
export function matchCommands<T extends CommandTexts>(commands: readonly T[], query: string): T[] {
  const words = foldText(query).split(/\s+/).filter(Boolean)
  return commands
    .filter((command) => words.every((word) => foldedOf(command).all.includes(word)))
    .map((command) => ({ command, rank: rankOf(foldedOf(command).label, words) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ command }) => command)
}
