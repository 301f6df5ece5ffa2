import { Search } from 'lucide'
import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { CommandList } from '../../../headless/navigation/command-list.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { kbd } from '../../content/kbd/kbd.js'
import { spinner } from '../../content/spinner/spinner.js'
import { optionGroup } from '../../forms/picker/picker-views.js'
import { searchNote } from '../../forms/picker/search-note.js'
import { crossButton } from '../../overlays/cross-button.js'
import type { commandPaletteRecipe } from './command-palette.recipe.js'
import { type Command, commandRow } from './command.js'

/** The texts of a command palette. */
export interface PaletteTexts {
  /** Its name for screen readers. Default: "Commands", in the user's language. */
  label?: Reactive<string | undefined>
  /** Shown in the empty field. Default: "Search or type a command". */
  placeholder?: Reactive<string | undefined>
  /** Shown when nothing is found. Default: "No results". */
  emptyText?: Reactive<string | undefined>
}

type Part = ReturnType<typeof commandPaletteRecipe>

function keyHints(part: Part): Child {
  const hint = (keys: string, text: Child): Child =>
    h.span(part('keyHint'), kbd({ size: 'small' }, keys), text)
  return h.div(
    { ...part('footer'), 'aria-hidden': true },
    hint('↑ ↓', kitText('commandMove', en.commandMove)),
    hint('↵', kitText('commandRun', en.commandRun)),
    hint('Esc', kitText('close', en.close)),
  )
}

/** All that a command palette's dialog holds. */
export function paletteContent(
  part: Part,
  commands: CommandList<Command>,
  { label, placeholder, emptyText }: PaletteTexts,
  close: () => void,
): Child {
  const { results } = commands
  const query = derived(() => results.current.query)
  const usualPlaceholder = kitText('searchCommands', en.searchCommands)
  return [
    h.div(
      part('search'),
      renderIf(
        () => results.current.status === 'loading',
        () => spinner({ ...part('searchIcon'), 'aria-hidden': true }),
        { otherwise: () => icon(part('searchIcon'), Search) },
      ),
      h.input({
        ...part('input'),
        ref: commands.input,
        'aria-label': label,
        placeholder: () => read(placeholder) ?? usualPlaceholder(),
        spellcheck: false,
        autocapitalize: 'off',
        enterKeyHint: 'go',
      }),
      crossButton(close),
    ),
    h.div(
      { ...part('list'), ref: commands.list, 'aria-label': label },
      commands.options(
        (command) => commandRow(part, command, () => query.current),
        (group) => optionGroup(part, group),
      ),
    ),
    searchNote(part, commands, emptyText),
    keyHints(part),
    commands.region,
  ]
}
