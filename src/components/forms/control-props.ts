import type { CommonProps } from '../../dom/props.js'
import type { Control } from '../../headless/field/control.js'
import { splitProps } from '../shared/pick-props.js'

/** The state attributes of a control's root, which its recipe styles. */
export function stateAttributes(control: Control): Pick<CommonProps, `data-${string}`> {
  return {
    'data-disabled': control.disabled,
    'data-readonly': control.readOnly,
    'data-invalid': control.invalid,
    'data-severity': control.severity,
  }
}

/** Splits off what goes on a control's root: its styles and `data-*`. The rest is for its input. */
export function splitRootProps<Props extends object>(
  props: Props,
): [root: CommonProps<Element>, rest: Props] {
  const [root, rest] = splitProps(props, (name) => /^(class$|css$|style$|hidden$|data-)/.test(name))
  return [root as CommonProps<Element>, rest]
}
