import { check, checkObject, isMissing, isOptions, type Kinds, needsDom } from '../core/check.js'
import { aFunction, aList, reactive } from '../core/kinds.js'
import { type Child, refuseChild } from './children.js'
import { splitArgs, type ViewArgs } from './element.js'
import { ELEMENT_HABITS, type Habits, refuseHabit } from './habits.js'

const COMPONENT_HABITS: Habits = {
  onselect: 'onSelect',
  onsubmit: 'onSubmit',
  onPress: 'onClick',
  isOpen: 'open',
  isDisabled: 'disabled',
  isLoading: 'loading',
  colorScheme: 'color',
  sx: 'css',
}

const CONTROL_HABITS: Habits = {
  onchange: 'onChange',
  onValueChange: 'onChange',
  onCheckedChange: 'onChange',
  options: 'items',
  checked: 'value',
  defaultChecked: 'value',
  defaultValue: 'value',
  label: 'a formControl({ label }, …) around it',
}

/** The props that are a function in every component that has them. */
const CALLBACK =
  /^(on[A-Z]|item(?!Children)[A-Z]|(ref|renderItem|renderMessage|valueFormat|beforeClose)$)/

/**
 * The first line of a component. Throws unless there is a DOM and the props are of their kinds:
 * those given here, and those that mean the same in every component.
 */
export function checkProps(
  caller: string,
  props: object,
  required?: Kinds,
  optional?: Kinds,
): void {
  needsDom(caller)
  if (isOptions(props)) {
    for (const name in props) {
      const value = props[name]
      if (isMissing(value)) continue
      refuseHabit(caller, name, ELEMENT_HABITS)
      refuseHabit(caller, name, COMPONENT_HABITS)
      if (CALLBACK.test(name)) check(caller, name, value, aFunction)
    }
  }
  checkObject(caller, 'first argument', props, required, optional)
}

/** `checkProps` for a form control. */
export function checkControl(
  caller: string,
  props: object,
  required?: Kinds,
  optional?: Kinds,
): void {
  if (isOptions(props)) for (const name in props) refuseHabit(caller, name, CONTROL_HABITS)
  checkProps(caller, props, required, { messages: reactive(aList), ...optional })
}

/** Throws if props have come among a component's children. */
export function checkChildren(caller: string, children: readonly unknown[]): void {
  const props = children.find(isOptions)
  if (props) refuseChild(caller, props)
}

/** The checked props and children of a component whose props may be left out. */
export function checkedArgs<Props>(
  caller: string,
  args: ViewArgs<Props>,
  optional?: Kinds,
): [Partial<Props>, Child[]] {
  const [props, children] = splitArgs(args)
  checkProps(caller, props, undefined, optional)
  checkChildren(caller, children)
  return [props, children]
}

/** The checked props and the content of a component that takes `(content)` or `(props, content)`. */
export function propsAndContent<Props extends object, Content>(
  caller: string,
  args: [Content] | [Props, Content],
): [Partial<Props>, Content] {
  const [props, content] = args.length > 1 ? (args as [Props, Content]) : [{}, args[0] as Content]
  checkProps(caller, props)
  return [props, content]
}
