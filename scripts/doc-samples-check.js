// Checks a page's links, commands and samples. A fault is { page, line, text }.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format } from 'prettier'
import manifest from '../package.json' with { type: 'json' }
import { readPage } from './doc-samples-pages.js'
import { typeFaults } from './doc-samples-types.js'

const COMPILED = ['ts', 'tsx', 'js', 'jsx']
const PARSED = ['html', 'vue', 'css', 'json']

function linkFaults({ path, links }) {
  return links.flatMap(({ target, line }) => {
    if (URL.canParse(target)) return []
    const [file, anchor] = decodeURI(target).split('#')
    const linked = file ? join(dirname(path), file) : path
    if (!existsSync(linked)) return { line, text: `The link to ${target} leads to no file.` }
    if (!anchor || readPage(linked).anchors.includes(anchor)) return []
    return { line, text: `The link to ${target} leads to no heading.` }
  })
}

function linesBefore(code, index) {
  return code.slice(0, index).split('\n').length - 1
}

function scriptFaults({ code, line }) {
  return [...code.matchAll(/npm run (?:-s )?([\w:-]+)/g)]
    .filter(([, name]) => !Object.hasOwn(manifest.scripts, name))
    .map(({ 1: name, index }) => ({
      line: line + linesBefore(code, index),
      text: `package.json has no script "${name}".`,
    }))
}

/** The shell only reads the commands, and runs none. */
function shellFaults(sample) {
  const { stderr, error } = spawnSync('sh', ['-n'], { input: sample.code, encoding: 'utf8' })
  if (error) throw error
  return [...(stderr ? [{ line: sample.line, text: stderr.trim() }] : []), ...scriptFaults(sample)]
}

async function syntaxFaults(sample) {
  const { language, code, line } = sample
  if (language === 'sh') return shellFaults(sample)
  // Text is what is no code, such as a header or a message.
  if (language === 'text' || COMPILED.includes(language)) return []
  if (!PARSED.includes(language)) {
    return [
      { line, text: `Mark the sample as one of sh, text, ${[...COMPILED, ...PARSED].join(', ')}.` },
    ]
  }
  try {
    // Prettier's own JSON parser lets comments and bare keys pass.
    if (language === 'json') JSON.parse(code)
    else await format(code, { parser: language })
    return []
  } catch (error) {
    return [{ line: line + (error.loc?.start.line ?? 1) - 1, text: error.message.split('\n')[0] }]
  }
}

/** A sample, and the scripts and import maps in it as samples of their own. */
function withScripts(sample) {
  if (!['html', 'vue'].includes(sample.language)) return sample
  const scripts = [...sample.code.matchAll(/<script([^>]*)>(.*?)<\/script>/gs)].map(
    ({ 1: attributes, 2: code, index }) => ({
      language: /importmap/.test(attributes) ? 'json' : /lang="ts"/.test(attributes) ? 'ts' : 'js',
      code,
      line: sample.line + linesBefore(sample.code, index),
    }),
  )
  return [sample, ...scripts.filter(({ code }) => code.trim())]
}

/** Checks pages. Gives their `faults` as lines of text, and how many samples and links they have. */
export async function checkPages(paths) {
  const pages = paths.map(readPage)
  const faults = []
  const compiled = []
  for (const page of pages) {
    const samples = page.samples.flatMap(withScripts)
    const found = [linkFaults(page), page.spans.flatMap(scriptFaults)]
    for (const sample of samples) found.push(await syntaxFaults(sample))
    faults.push(...found.flat().map((fault) => ({ page: page.path, ...fault })))
    compiled.push({ ...page, samples: samples.filter((one) => COMPILED.includes(one.language)) })
  }
  faults.push(...typeFaults(compiled))
  faults.sort((one, other) => one.page.localeCompare(other.page) || one.line - other.line)
  return {
    faults: faults.map(({ page, line, text }) => `${page}:${line}: ${text}`),
    samples: pages.flatMap((page) => page.samples).length,
    links: pages.flatMap((page) => page.links).length,
  }
}
