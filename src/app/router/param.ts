/** How one kind of value is written in an address. */
export interface ParamCodec<T> {
  /** Reads a text. `undefined` or a throw says that it is no such value. */
  parse(text: string): T | undefined
  /** Writes a value as a text that `parse` reads back. The router encodes it. */
  format(value: T): string
}

/** A parameter of a path or a query. Make one with `param`. */
export interface Param<T, Fallback = T | undefined> {
  /** Reads the texts that an address has under one name. `undefined` if they are no such value. */
  read(texts: readonly string[]): T | undefined
  /** Gives the texts that stand for a value under one name: several for a list. */
  write(value: T): string[]
  /** The value when the address has none. It is left out of addresses. */
  readonly fallback: Fallback
}

function custom<T, Fallback extends T | undefined = undefined>(
  codec: ParamCodec<T>,
  fallback?: Fallback,
): Param<T, Fallback> {
  return {
    read([text]) {
      try {
        return text === undefined ? undefined : codec.parse(text)
      } catch {
        return undefined
      }
    },
    write: (value) => [codec.format(value)],
    fallback: fallback as Fallback,
  }
}

function numberLike(shape: RegExp, isValid: (value: number) => boolean): ParamCodec<number> {
  return {
    parse: (text) => (shape.test(text) && isValid(Number(text)) ? Number(text) : undefined),
    format: String,
  }
}

function choiceOf<T>(values: readonly T[]): ParamCodec<T> {
  return { parse: (text) => values.find((value) => String(value) === text), format: String }
}

/** The kinds of parameters. All but `list` take the value to have when the address gives none. */
export const param = {
  /** Any text. */
  text: <Fallback extends string | undefined = undefined>(
    fallback?: Fallback,
  ): Param<string, Fallback> =>
    custom<string, Fallback>({ parse: (text) => text, format: String }, fallback),

  /** A whole number that JavaScript can hold exactly. */
  integer: <Fallback extends number | undefined = undefined>(
    fallback?: Fallback,
  ): Param<number, Fallback> => custom(numberLike(/^-?\d+$/, Number.isSafeInteger), fallback),

  /** A finite number, with a point before its decimals. */
  number: <Fallback extends number | undefined = undefined>(
    fallback?: Fallback,
  ): Param<number, Fallback> =>
    custom(numberLike(/^-?\d+(\.\d+)?(e[+-]?\d+)?$/, Number.isFinite), fallback),

  /** `true` or `false`. */
  boolean: <Fallback extends boolean | undefined = undefined>(
    fallback?: Fallback,
  ): Param<boolean, Fallback> => custom(choiceOf([true, false]), fallback),

  /** One of some texts or numbers. */
  oneOf: <const T extends string | number, Fallback extends T | undefined = undefined>(
    values: readonly T[],
    fallback?: Fallback,
  ): Param<T, Fallback> => custom(choiceOf(values), fallback),

  /** A name that a query repeats, as in `?tag=a&tag=b`. Items that cannot be read are dropped. */
  list: <T>(item: Param<T, unknown>): Param<readonly T[], readonly T[]> => ({
    read: (texts) => texts.map((text) => item.read([text])).filter((value) => value !== undefined),
    write: (values) => values.flatMap((value) => item.write(value)),
    fallback: [],
  }),

  /** A kind of your own. */
  custom,
}
