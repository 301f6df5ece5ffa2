import type {
  Args,
  ComponentAnnotations,
  StoryAnnotations,
  WebRenderer,
} from 'storybook/internal/types'
import type { Child } from 'tinct-ui'

/** Tells Storybook's types that a component is a function, and that a story is a view. */
export interface TinctRenderer extends WebRenderer {
  component: (...args: never[]) => unknown
  storyResult: Child
}

/** A story file's default export. Its `component` gives the docs page its props table. */
export type Meta<Props = Args> = ComponentAnnotations<TinctRenderer, Props>

/** One story. Its `render` runs inside `mount`, so stores, effects and overlays end with it. */
export type Story<Props = Args> = StoryAnnotations<TinctRenderer, Props>
