// The code that the plugin adds to a story file calls these functions.
import type { StoryContext } from 'storybook/internal/types'
import { combineParameters } from 'storybook/preview-api'
import type { Meta, Story } from '../../stories/story.js'
import type { ComponentDocs } from './props.js'
import { fillSnippet, formatSnippet, type SnippetTemplate } from './snippet.js'

/** Adds a component's description and props to a meta. What the meta says itself wins. */
export function addProps(meta: Meta, { argTypes, description }: ComponentDocs): void {
  const docs = { extractArgTypes: () => argTypes, extractComponentDescription: () => description }
  meta.parameters = combineParameters({ docs }, meta.parameters)
}

/** Makes "Show code" show a story's snippet. A story that reads no args gets no controls. */
export function addSnippet(story: Story, template: SnippetTemplate): void {
  const transform = (_markup: string, { args, initialArgs }: StoryContext): Promise<string> =>
    formatSnippet(fillSnippet(template, args, initialArgs))
  const disable = template.pieces.every((piece) => typeof piece === 'string')
  story.parameters = combineParameters(
    { controls: { disable }, docs: { source: { transform } } },
    story.parameters,
  )
}
