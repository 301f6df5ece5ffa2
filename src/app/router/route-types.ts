import type { Param } from './param.js'

/** Parameters by name. */
export type ParamKinds = Readonly<Record<string, Param<unknown, unknown>>>

/** Values by name, where their route is not known. */
export type Values = Readonly<Record<string, unknown>>

/** The address of a route. */
export interface RouteDefinition<Name extends PropertyKey = string> {
  /**
   * Segments after those of the parent. `:id` is a parameter. The last segment may be `:id?`,
   * which can be left out, or `*rest`, which takes all that remains.
   */
  readonly path: string
  /** The route that it lies in. It has that route's parameters and query too. */
  readonly parent?: Name
  /** The kinds of the path's parameters. One that is not named here is text. */
  readonly params?: ParamKinds
  /** The names and kinds of the query's values. */
  readonly query?: ParamKinds
  /**
   * Whether the parent's address, or the app's if it has no parent, leads here.
   * @default false
   */
  readonly default?: boolean
}

/** Routes by name. A text is short for `{ path }`. */
export type Routes<Name extends PropertyKey = string> = Readonly<
  Record<string, string | RouteDefinition<Name>>
>

/** The names of the routes. */
export type NameOf<R> = keyof R & string

type Flat<T> = { readonly [Key in keyof T]: T[Key] } & {}
type Segments<Path> = Path extends `${infer Head}/${infer Tail}` ? Head | Segments<Tail> : Path
type SegmentsOf<D> = Segments<D extends { path: infer Path } ? Path : D>
type OptionalName<S> = S extends `:${infer Name}?` ? Name : never
type RequiredName<S> = S extends `${string}?`
  ? never
  : S extends `${':' | '*'}${infer Name}`
    ? Name
    : never

type KindIn<D, Name extends string> = D extends { params: Record<Name, infer Kind> }
  ? Kind
  : Param<string, undefined>
type Given<Kind> = Kind extends Param<infer T, unknown> ? T : never
type GivenOrFallback<Kind> =
  Kind extends Param<infer T, infer Fallback>
    ? undefined extends Fallback
      ? T | undefined
      : T
    : never

type RequiredParams<D> = { [Name in RequiredName<SegmentsOf<D>>]: Given<KindIn<D, Name>> }
type OptionalParams<D> = { [Name in OptionalName<SegmentsOf<D>>]: GivenOrFallback<KindIn<D, Name>> }

/** What one definition adds to its parent's. */
interface Own<D> {
  required: RequiredParams<D>
  optional: OptionalParams<D>
  query: D extends { query: infer Kinds }
    ? { [Name in keyof Kinds]: GivenOrFallback<Kinds[Name]> }
    : unknown
}

type Inherited<R, Name extends keyof R, Part extends keyof Own<unknown>> = Own<R[Name]>[Part] &
  (R[Name] extends { parent: infer Parent extends keyof R } ? Inherited<R, Parent, Part> : unknown)

/** The path's parameters of a route and its parents. */
export type ParamsOf<R, Name extends keyof R> = Flat<
  Inherited<R, Name, 'required'> & Inherited<R, Name, 'optional'>
>

/** The query of a route and its parents. */
export type QueryOf<R, Name extends keyof R> = Flat<Inherited<R, Name, 'query'>>

/** An empty object type would take any key. */
type Strict<T> = [keyof T] extends [never] ? Record<string, never> : T

type ParamsInput<R, Name extends keyof R> = Strict<
  Flat<Inherited<R, Name, 'required'> & Partial<Inherited<R, Name, 'optional'>>>
>
type NeedsParams<R, Name extends keyof R> = [keyof Inherited<R, Name, 'required'>] extends [never]
  ? false
  : true

/** What an address of a route is made from. */
export type RouteValues<R, Name extends keyof R> = {
  /** The values after the `?`. One that equals its fallback is left out. */
  readonly query?: Strict<Partial<QueryOf<R, Name>>>
  /** The id of an element to go to. */
  readonly fragment?: string
} & (NeedsParams<R, Name> extends true
  ? { readonly params: ParamsInput<R, Name> }
  : { readonly params?: ParamsInput<R, Name> })

/** An argument that can be left out unless the route has parameters. */
export type ValuesArgument<R, Name extends keyof R, T> =
  NeedsParams<R, Name> extends true ? [values: T] : [values?: T]

/** `RouteValues`, where the route is not known. */
export interface AnyValues {
  readonly params?: Values
  readonly query?: Values
  readonly fragment?: string
}

/** An address that has been read. */
export interface Match<Name = string | undefined, Params = Values, Query = Values> {
  /** The route's name, or `undefined` if no route has this address. */
  readonly name: Name
  /** The values in the path, decoded and parsed. */
  readonly params: Params
  /** The values after the `?`, parsed, with fallbacks for those that are missing. */
  readonly query: Query
  /** Decoded and without its `#`. Empty if there is none. */
  readonly fragment: string
  /** The address, as a link or `visit` takes it. */
  readonly href: string
}

/** What a route that is not found has as its parameters. */
export interface NotFoundParams {
  /** The path as the address has it, still encoded. */
  readonly path: string
}

/** The address of any of the routes. Testing `name` narrows `params` and `query`. */
export type Route<R> =
  | { [Name in NameOf<R>]: Match<Name, ParamsOf<R, Name>, QueryOf<R, Name>> }[NameOf<R>]
  | Match<undefined, NotFoundParams, Record<never, never>>
