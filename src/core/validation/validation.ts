import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check, isOptions, type Kind } from '../check.js'
import { type Reactive, read } from '../reactive/readable.js'
import type { BaseStore } from '../store/base-store.js'
import { attachToBoard } from './attach.js'
import type { Inspector } from './inspector.js'
import { boardOf } from './message-board.js'
import type { Message } from './message.js'
import { type Run, startRun } from './run.js'

/** Takes a rule's findings. `at` is an inspector, or anything else with a path. */
export interface Report {
  /** Adds a hint. The value stays valid. */
  info(at: { readonly path: string }, text: string): void
  /** Confirms that the value is good, such as a name that is free. */
  success(at: { readonly path: string }, text: string): void
  /** Points out a doubt. The value stays valid. */
  warning(at: { readonly path: string }, text: string): void
  /** Makes the value invalid, and says why. */
  error(at: { readonly path: string }, text: string): void
  /** Runs another validator, rule or schema on a part of the value. */
  include<Part, Metadata = void>(
    check: Check<Part, Metadata>,
    part: Inspector<Part>,
    ...metadata: MetadataArgument<Metadata>
  ): void
  /** Aborts when a newer run has overtaken this one. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

type MetadataArgument<Metadata> = undefined extends Metadata
  ? [metadata?: Metadata]
  : [metadata: Metadata]

/** Looks at a value and reports what it finds. It may be async. */
export type Rule<T, Metadata = void> = (
  subject: Inspector<T>,
  report: Report,
  metadata: Metadata,
) => unknown

/** What a validator is made of: rules, Standard Schemas (zod, valibot, …) and other validators. */
export type Check<T, Metadata = void> =
  | Rule<T, Metadata>
  | Validator<T, Metadata>
  | StandardSchemaV1<T, unknown>
  // A schema may cover only some fields, or coerce them.
  | StandardSchemaV1

/** Validates values, with a store or without one. */
export interface Validator<T, Metadata = void> {
  /** What it is made of. */
  readonly checks: readonly Check<T, Metadata>[]
  /** Resolves to all the messages, and rejects if a check throws. */
  check(value: T, ...metadata: MetadataArgument<Metadata>): Promise<Message[]>
  /** Returns all the messages at once, and throws if a check throws or is async. */
  checkSync(value: T, ...metadata: MetadataArgument<Metadata>): Message[]
  /** @internal The way in for a store, so that an app without validation bundles none of it. */
  attach(store: BaseStore<T>, metadata: Reactive<Metadata>): void
}

const aCheck: Kind = {
  name: 'a rule, a Standard Schema or a validator',
  fits: (value) =>
    typeof value === 'function' ||
    (isOptions(value) && ('~standard' in value || 'checks' in value)),
}

function outcome({ messages, errors }: Run): Message[] {
  if (errors.length > 0) throw errors[0]
  return messages
}

/** Makes a validator that runs all the checks given. */
export function validation<T, Metadata = void>(
  ...checks: Check<T, Metadata>[]
): Validator<T, Metadata> {
  for (const one of checks) check('validation', 'argument', one, aCheck)
  const runAlone = (value: T, metadata: Metadata | undefined): Run =>
    startRun(checks, value, metadata as Metadata, new AbortController().signal)

  return {
    checks,
    async check(value: T, metadata?: Metadata) {
      const run = runAlone(value, metadata)
      await run.done
      return outcome(run)
    },
    checkSync(value: T, metadata?: Metadata) {
      const run = runAlone(value, metadata)
      if (run.done) throw new Error('This validator has an async check: use check(), and await it.')
      return outcome(run)
    },
    attach(store, metadata) {
      const board = boardOf(store.root)
      board.validator = attachToBoard(board, (signal) =>
        startRun(checks, store.current, read(metadata), signal),
      )
    },
  }
}
