import { checkObject } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { aFunction, anObject } from '../core/kinds.js'
import { type Reactive, read } from '../core/reactive/readable.js'

/** Decides a permission for one object. Anything but `true` refuses. */
export type AccessRule<User, Subject = never> = (user: User, subject: Subject) => boolean

/** What `definePolicy` makes a policy from: who has which roles, and what each may do. */
export interface PolicyDefinition<User, Role extends string, Permissions> {
  /** The roles, each with those whose permissions it has too. */
  readonly roles: { readonly [Name in Role]: { readonly inherits?: readonly NoInfer<Role>[] } }
  /** A user's roles. One that the policy does not know grants nothing. */
  readonly rolesOf: (user: User) => readonly string[]
  /** For each permission, the roles that have it: always, or where a rule holds. */
  readonly permissions: Permissions &
    Record<string, { readonly [Name in NoInfer<Role>]?: true | AccessRule<NoInfer<User>> }> & {
      [Name in keyof Permissions]: Record<Exclude<keyof Permissions[Name], NoInfer<Role>>, never>
    }
}

type SubjectTaker<Grant> = Grant extends (user: never, subject: infer Subject) => unknown
  ? (subject: Subject) => void
  : never

/** The object that suits all the rules of a permission, as an argument if they take one. */
type SubjectArgument<Grants> =
  SubjectTaker<Grants[keyof Grants]> extends (subject: infer Subject) => void
    ? unknown extends Subject
      ? []
      : [subject: Subject]
    : []

/** Whether the present user has a permission. Views and derived values that call it follow it. */
export type Can<Permissions> = <Name extends keyof Permissions & string>(
  permission: Name,
  ...subject: SubjectArgument<Permissions[Name]>
) => boolean

/** Who may do what. It needs no browser, so a server can enforce the same one. */
export interface Policy<User, Permissions> {
  /** Gives `can` for a user, or for a readable of one. Without a user nothing is allowed. */
  for(user: Reactive<User | null | undefined>): Can<Permissions>
}

type Roles = Readonly<Record<string, { readonly inherits?: readonly string[] }>>
type Grants<User> = Readonly<Record<string, true | AccessRule<User, unknown> | undefined>>

/** A role and all that it inherits. */
function rolesWithin(roles: Roles, role: string, heirs: string[] = []): string[] {
  const chain = [...heirs, role]
  if (heirs.includes(role)) throw new Error(`Roles inherit from each other: ${chain.join(' → ')}.`)
  if (!Object.hasOwn(roles, role)) {
    throw new Error(`The role "${heirs.at(-1)}" inherits from "${role}", which is no role.`)
  }
  const inherited = roles[role]?.inherits ?? []
  return [role, ...inherited.flatMap((other) => rolesWithin(roles, other, chain))]
}

/** Defines roles and permissions. Throws if roles inherit in a circle, or one is unknown. */
export function definePolicy<User, Role extends string, Permissions>(
  definition: PolicyDefinition<User, Role, Permissions>,
): Policy<User, Permissions> {
  checkObject('definePolicy', 'definition', definition, {
    roles: anObject,
    rolesOf: aFunction,
    permissions: anObject,
  })
  const { roles, rolesOf, permissions } = definition
  const within = new Map(Object.keys(roles).map((role) => [role, rolesWithin(roles, role)]))
  const table = new Map(Object.entries(permissions as Record<string, Grants<User>>))
  for (const [permission, grants] of table) {
    const stray = Object.keys(grants).find((role) => !within.has(role))
    if (stray) throw new Error(`"${permission}" is granted to "${stray}", which is no role.`)
  }

  function allows(user: User | null | undefined, permission: string, subject: unknown): boolean {
    const grants = table.get(permission)
    if (!grants) throw new Error(`There is no permission "${permission}".`)
    if (user === null || user === undefined) return false
    try {
      const held = new Set(rolesOf(user).flatMap((role) => within.get(role) ?? []))
      const own = Object.entries(grants).flatMap(([role, grant]) => (held.has(role) ? [grant] : []))
      return (
        own.includes(true) ||
        own.some((rule) => rule instanceof Function && rule(user, subject) === true)
      )
    } catch (cause) {
      handleError(new Error(`Checking "${permission}" threw, so it is refused.`, { cause }))
      return false
    }
  }

  return {
    for: (user) => (permission: string, subject?: unknown) =>
      allows(read(user), permission, subject),
  }
}
