// Reads what there is to check on a Markdown page. Lines count from 1.
import { readFileSync } from 'node:fs'
import GithubSlugger from 'github-slugger'
import MarkdownIt from 'markdown-it'

const markdown = new MarkdownIt({ html: true })

/** The pieces of a paragraph, a heading or a cell, each with its line. */
function piecesOf({ children }, firstLine) {
  let line = firstLine
  return children.map((token) => ({ token, line: token.type.endsWith('break') ? line++ : line }))
}

/** A page's `samples`, `links`, `spans` of inline code, and the `anchors` of its headings. */
export function readPage(path) {
  const page = { path, samples: [], links: [], spans: [], anchors: [] }
  const slugger = new GithubSlugger()
  let line = 1
  let previous

  for (const block of markdown.parse(readFileSync(path, 'utf8'), {})) {
    // A table's cells have no lines of their own, and take that of their row.
    if (block.map) line = block.map[0] + 1
    if (block.type === 'fence' || block.type === 'code_block') {
      page.samples.push({ language: block.info.trim(), code: block.content, line: line + 1 })
    }
    if (block.type === 'inline') {
      for (const { token, line: at } of piecesOf(block, line)) {
        const target = token.attrGet('href') ?? token.attrGet('src')
        if (target !== null) page.links.push({ target, line: at })
        if (token.type === 'code_inline') page.spans.push({ code: token.content, line: at })
      }
      if (previous.type === 'heading_open') {
        page.anchors.push(slugger.slug(block.children.map(({ content }) => content).join('')))
      }
    }
    previous = block
  }
  return page
}
