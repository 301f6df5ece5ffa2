/** Props that people bring from other kits, and what is written in their place. */
export type Habits = Readonly<Record<string, string>>

/** Those that would do nothing on any element. */
export const ELEMENT_HABITS: Habits = {
  className: 'class',
  htmlFor: 'for',
  children: 'further arguments',
  dangerouslySetInnerHTML: 'a child from unsafeHtml',
  onDoubleClick: 'onDblClick',
}

/** Throws if the prop `name` is one of the habits. */
export function refuseHabit(caller: string, name: string, habits: Habits): void {
  if (!Object.hasOwn(habits, name)) return
  throw new TypeError(`${caller} needs ${habits[name]} in place of the prop ${name}.`)
}
