import type { Filter, RangeRequest } from './collection.js'
import type { QueryParameters } from './http/url.js'

type Parameter = [name: string, value: QueryParameters[string]]

/** Names that json-server reads as commands, and so cannot filter by. */
const RESERVED = /^(q|callback|_(start|end|page|limit|sort|order|embed|expand|delay)?)$/

function parametersOf(column: string, filter: Filter): Parameter[] {
  if (filter.type === 'text') {
    // The server takes it as a regular expression.
    const pattern = filter.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    return [[`${column}_like`, pattern]]
  }
  if (filter.type === 'range') {
    return [
      [`${column}_gte`, filter.min],
      [`${column}_lte`, filter.max],
    ]
  }
  const values = filter.values.filter((value) => value !== null)
  if (values.length === filter.values.length && !RESERVED.test(column)) return [[column, values]]
  const what = RESERVED.test(column) ? 'a column of that name' : 'null'
  throw new TypeError(`json-server cannot filter "${column}" by ${what}: map the \`request\`.`)
}

/** A range and its query in the words of json-server 0.17. */
export function jsonServerParameters(range: RangeRequest): QueryParameters {
  const { search, filters, sorting, start, end } = range
  const conditions = Object.entries(filters).flatMap(([column, filter]) =>
    filter ? parametersOf(column, filter) : [],
  )
  return {
    ...(search && { q: search }),
    ...Object.fromEntries(conditions.filter(([, value]) => (value ?? '') !== '')),
    ...(sorting.length > 0 && {
      _sort: sorting.map(({ column }) => column).join(),
      _order: sorting.map(({ direction }) => direction).join(),
    }),
    _start: start,
    _end: end,
  }
}

/** The items and the total of json-server's reply. */
export function jsonServerReply(
  json: unknown,
  response: Response,
): { items: unknown; total: number } {
  const total = response.headers.get('X-Total-Count')
  if (total) return { items: json, total: Number(total) }
  throw new TypeError(
    'It has no X-Total-Count header. Another origin has to name that in ' +
      'Access-Control-Expose-Headers; or map the `reply`.',
  )
}
