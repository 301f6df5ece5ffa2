// Turns samples into Markdown.

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/** A table as Prettier writes it, with all columns but the first aligned for figures. */
export function markdownTable(head, rows) {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)))
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at === 0 ? '-' : ':'))
  const pad = (cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

/** A target is `{ against, within }` or `{ against, faster }`, each a factor. */
function verdict({ against, within, faster }, ours, theirs) {
  const ratio = faster ? theirs / ours : ours / theirs
  const met = faster ? ratio >= faster : ratio <= within
  const aim = faster ? `At least ${faster}x as fast as` : `At most ${within}x the time of`
  return `- ${aim} ${against}: ${ratio.toFixed(2)}x, **${met ? 'met' : 'missed'}**.`
}

/** Each step's median for each contender, its ratio to the first's, and how the targets stand. */
export function suiteReport({ title, targets = [], limit }, samples, rounds) {
  const names = Object.keys(samples)
  const steps = Object.keys(samples[names[0]])
  const medians = names.map((name) => steps.map((step) => median(samples[name][step])))
  const means = medians.map(geometricMean)

  const digits = (time) => (time < 100 ? time.toPrecision(3) : time.toFixed(0))
  const cells = (times) =>
    times.map((time, at) => digits(time) + (at ? ` (${(time / times[0]).toFixed(2)}x)` : ''))
  const table = markdownTable(
    [`Median ms of ${rounds}`, ...names],
    [
      ...steps.map((step, at) => [step, ...cells(medians.map((times) => times[at]))]),
      ['Geometric mean', ...cells(means)],
    ],
  )
  const meanOf = (name) => means[names.indexOf(name)]
  const verdicts = targets
    .filter(({ of = 'Tinct', against }) => names.includes(of) && names.includes(against))
    .map((target) => verdict(target, meanOf(target.of ?? 'Tinct'), meanOf(target.against)))
  if (limit) {
    const slowest = Math.max(...medians.filter((_, at) => names[at].startsWith('Tinct')).flat())
    const result = slowest <= limit ? 'met' : 'missed'
    verdicts.push(
      `- No step over ${limit} ms: the slowest takes ${digits(slowest)}, **${result}**.`,
    )
  }
  return [`### ${title}`, table, verdicts.join('\n')].join('\n\n')
}

/** What a suite has counted beside time, given as `[contender, { label: number }]`. */
export function figuresReport(figures) {
  const labels = Object.keys(figures[0][1])
  return markdownTable(
    ['', ...figures.map(([name]) => name)],
    labels.map((label) => [label, ...figures.map(([, own]) => own[label].toLocaleString('en'))]),
  )
}
