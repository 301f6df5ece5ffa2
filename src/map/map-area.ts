import { Minus, Plus } from 'lucide'
import { button } from '../components/actions/button/button.js'
import { icon, type IconNode } from '../components/content/icon/icon.js'
import { handleError } from '../core/errors.js'
import { Signal } from '../core/reactive/graph.js'
import { createScope } from '../core/reactive/scope.js'
import type { Child } from '../dom/children.js'
import { h } from '../dom/h.js'
import { renderIf } from '../dom/regions/render.js'
import { announcer } from '../headless/announcer.js'
import type { Control } from '../headless/field/control.js'
import { isShortcut } from '../headless/keys.js'
import * as en from '../i18n/english/index.js'
import { kitText } from '../i18n/kit-texts.js'
import { type Coordinates, placeText } from './coordinates.js'
import { loadLibrary } from './load-library.js'
import type { locationFieldRecipe } from './location-field.recipe.js'
import { MapView } from './map-view.js'
import type { LocationFieldProps } from './props.js'

/** How many pixels an arrow key moves the map, and how many with Shift. */
const STEP = 64
const FINE_STEP = 4

interface Surroundings {
  readonly part: ReturnType<typeof locationFieldRecipe>
  readonly props: LocationFieldProps
  readonly control: Control
  readonly place: () => Coordinates | null
  readonly change: (place: Coordinates | null) => void
}

function pinOf(part: Surroundings['part']): HTMLElement {
  return h.div(
    part('pin'),
    h.svg(
      { viewBox: '0 0 28 36', 'aria-hidden': true },
      h.path({ d: 'M14 35C10 28 2 22 2 13.5a12 12 0 0 1 24 0C26 22 18 28 14 35Z' }),
      h.circle({ cx: 14, cy: 13.5, r: 3.5 }),
    ),
  )
}

/** The map of a location field, with its keys, its buttons and its notices. */
export function mapArea({ part, props, control, place, change }: Surroundings): HTMLElement {
  const scope = createScope()
  const view = new Signal<MapView | undefined>(undefined)
  const hasFailed = new Signal(false)
  const { region, say } = announcer()
  const centeredOn = kitText('mapCenteredOn', en.mapCenteredOn)
  const picked = kitText('placePicked', en.placePicked)
  const cleared = kitText('placeCleared', en.placeCleared)

  function pick(next: Coordinates | null): void {
    if (!control.editable()) return
    change(next)
    say(place() ? picked()(placeText(place())) : cleared())
  }

  async function load(): Promise<void> {
    hasFailed.set(false)
    try {
      const leaflet = await loadLibrary()
      const parts = { props, control, frame, canvas, place, pick }
      if (scope.disposed) return
      view.set(scope.run(() => new MapView(leaflet, { ...parts, pin: pinOf(part) })))
    } catch (error) {
      hasFailed.set(true)
      handleError(error)
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const map = view.value
    if (!map || isShortcut(event)) return
    const step = event.shiftKey ? FINE_STEP : STEP
    const pan = (x: number, y: number) => () => {
      map.panBy(x, y)
      say(centeredOn()(placeText(map.center)))
    }
    const actions: Record<string, () => void> = {
      ArrowLeft: pan(-step, 0),
      ArrowRight: pan(step, 0),
      ArrowUp: pan(0, -step),
      ArrowDown: pan(0, step),
      '+': () => map.zoomBy(1, false),
      '=': () => map.zoomBy(1, false),
      '-': () => map.zoomBy(-1, false),
      Enter: () => pick(map.center),
      ' ': () => pick(map.center),
      Delete: () => pick(null),
      Backspace: () => pick(null),
    }
    if (event.key in actions) event.preventDefault()
    actions[event.key]?.()
  }

  function zoomButton(way: 1 | -1, label: () => string, picture: IconNode): Child {
    return h.button(
      {
        ...part('zoomButton'),
        type: 'button',
        disabled: control.disabled,
        'aria-label': label,
        'aria-disabled': () => view.get()?.zoomLimit.get() === way || undefined,
        onClick: () => view.value?.zoomBy(way),
      },
      icon(picture),
    )
  }

  function retry(): unknown {
    frame.focus() // The button is about to go.
    return view.value ? view.value.retryTiles() : load()
  }
  const notice = (): Child =>
    h.div(
      part('notice'),
      h.span({ role: 'alert' }, kitText('mapFailed', en.mapFailed)),
      button(
        { variant: 'link', size: 'small', disabled: control.disabled, onClick: retry },
        kitText('retrySearch', en.retrySearch),
      ),
    )

  const canvas = h.div({ ...part('canvas'), 'aria-hidden': true })
  const frame = h.div(
    {
      ...part('map'),
      role: 'application',
      tabIndex: () => (control.disabled() ? undefined : 0),
      'aria-label': kitText('mapLabel', en.mapLabel),
      'aria-description': kitText('mapHint', en.mapHint),
      'aria-busy': () => (!view.get() && !hasFailed.get()) || undefined,
      onKeyDown,
    },
    canvas,
  )
  void load()
  return h.div(
    part('area'),
    frame,
    h.div(
      part('zoom'),
      zoomButton(1, kitText('zoomIn', en.zoomIn), Plus),
      zoomButton(-1, kitText('zoomOut', en.zoomOut), Minus),
    ),
    renderIf(() => hasFailed.get() || view.get()?.lacksTiles.get(), notice),
    props.attribution && h.div(part('attribution'), props.attribution),
    region,
  )
}
