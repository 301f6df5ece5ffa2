import { dequal } from 'dequal'
import type { Args } from 'storybook/internal/types'

/** Source text, with holes where the story reads its args. */
export type Piece = string | { arg: string; fallback?: string } | { object: Entry[] }

/** One entry of an object that holds args: as it is written, or all args but some. */
export type Entry = { key?: string; pieces: Piece[] } | { argsExcept: string[] }

/** A story's source as an app would write it, still without the values of its controls. */
export interface SnippetTemplate {
  pieces: Piece[]
  /** The source of each arg that the story starts with. An empty one is left out. */
  argSources: Record<string, string>
}

/** Joins a template and the present args. An arg that was not changed keeps its source text. */
export function fillSnippet(template: SnippetTemplate, args: Args, initialArgs: Args): string {
  function sourceOf(name: string): string | undefined {
    const written = template.argSources[name]
    const isUnchanged = written !== undefined && dequal(args[name], initialArgs[name])
    return isUnchanged ? written || undefined : JSON.stringify(args[name])
  }

  function entryTexts(entry: Entry): [key: unknown, text: string][] {
    if ('pieces' in entry) return [[entry.key ?? entry, join(entry.pieces)]]
    return [...new Set([...Object.keys(template.argSources), ...Object.keys(args)])]
      .filter((name) => !entry.argsExcept.includes(name) && sourceOf(name) !== undefined)
      .map((name) => {
        const source = sourceOf(name)
        return [name, source === name ? name : `${JSON.stringify(name)}: ${source}`]
      })
  }

  function textOf(piece: Piece): string {
    if (typeof piece === 'string') return piece
    if ('arg' in piece) return sourceOf(piece.arg) ?? piece.fallback ?? 'undefined'
    // As in a spread, the last entry of a key wins.
    return `{ ${[...new Map(piece.object.flatMap(entryTexts)).values()].join(', ')} }`
  }

  const join = (pieces: Piece[]): string => pieces.map(textOf).join('')
  return join(template.pieces)
}

/** Formats a snippet. Prettier is fetched when the first one is shown. */
export async function formatSnippet(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ])
  const style = { semi: false, singleQuote: true, printWidth: 90 }
  return (await format(source, { ...style, parser: 'babel-ts', plugins })).trim()
}
