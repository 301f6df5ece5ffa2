import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isThenable } from '../thenable.js'
import { childPath } from '../store/path.js'
import { inspect, type Inspector } from './inspector.js'
import type { Message, Severity } from './message.js'
import type { Check, Report } from './validation.js'

/** One pass of some checks over one value. */
export interface Run {
  /** Grows while async checks report. */
  readonly messages: Message[]
  /** What the checks threw. One that throws does not stop the others. */
  readonly errors: unknown[]
  /** Resolves when all async checks have ended; `undefined` if there are none. */
  readonly done: Promise<void> | undefined
}

function issuePath(base: string, issue: StandardSchemaV1.Issue): string {
  const keys = (issue.path ?? []).map((part) => (typeof part === 'object' ? part.key : part))
  return keys.reduce<string>(childPath, base)
}

function applySchema(
  schema: StandardSchemaV1,
  subject: Inspector<unknown>,
  report: Report,
): Promise<void> | void {
  const reportIssues = ({ issues = [] }: StandardSchemaV1.Result<unknown>): void => {
    for (const issue of issues)
      report.error({ path: issuePath(subject.path, issue) }, issue.message)
  }
  const result = schema['~standard'].validate(subject.data)
  return result instanceof Promise ? result.then(reportIssues) : reportIssues(result)
}

/** Starts the checks. The messages of those that need not wait are there on return. */
export function startRun<T, Metadata>(
  checks: readonly Check<T, Metadata>[],
  value: T,
  metadata: Metadata,
  signal: AbortSignal,
): Run {
  const messages: Message[] = []
  const errors: unknown[] = []
  const waiting: PromiseLike<unknown>[] = []

  const reporter =
    (severity: Severity): Report['error'] =>
    ({ path }, text) =>
      void messages.push({ path, severity, text })

  function include<Part, Extra>(
    check: Check<Part, Extra>,
    part: Inspector<Part>,
    extra?: Extra,
  ): void {
    try {
      let result: unknown
      if ('~standard' in check) result = applySchema(check, part, report)
      else if (typeof check === 'function') result = check(part, report, extra as Extra)
      else for (const inner of check.checks) include(inner, part, extra)
      if (isThenable(result)) waiting.push(result.then(undefined, (error) => errors.push(error)))
    } catch (error) {
      errors.push(error)
    }
  }

  const report: Report = {
    info: reporter('info'),
    success: reporter('success'),
    warning: reporter('warning'),
    error: reporter('error'),
    include,
    signal,
  }

  async function settle(): Promise<void> {
    // An async check may include further async checks while it is being awaited.
    while (waiting.length > 0) await waiting.shift()
  }

  for (const check of checks) include(check, inspect(value), metadata)
  return { messages, errors, done: waiting.length > 0 ? settle() : undefined }
}
