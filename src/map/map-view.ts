import type { LatLng, LatLngBounds, Map as LeafletMap } from 'leaflet'
import { effect } from '../core/reactive/effect.js'
import { Signal } from '../core/reactive/graph.js'
import { read, watch, watchChanges } from '../core/reactive/readable.js'
import { onCleanup } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { listen } from '../dom/events.js'
import type { Control } from '../headless/field/control.js'
import { type Coordinates, rounded } from './coordinates.js'
import { type Library, shapeLayer, tileLayer } from './layers.js'
import type { LocationFieldProps } from './props.js'

const ZOOM_AT_A_PLACE = 13

/** What a map is made from. */
export interface MapParts {
  readonly props: LocationFieldProps
  readonly control: Control
  /** Takes the focus and the keys. */
  readonly frame: HTMLElement
  /** The element in it that is Leaflet's. */
  readonly canvas: HTMLElement
  readonly pin: HTMLElement
  readonly place: () => Coordinates | null
  readonly pick: (place: Coordinates) => void
}

/** A Leaflet map that shows a place and lets the pointer pick another, until the scope ends. */
export class MapView {
  /** Whether it is zoomed all the way in (1) or out (-1). */
  readonly zoomLimit = new Signal(0)
  readonly lacksTiles = new Signal(false)
  readonly #attempts = new Signal(0)
  readonly #leaflet: Library
  readonly #map: LeafletMap
  readonly #parts: MapParts
  #shapeBounds: LatLngBounds | undefined
  #hasStarted = false

  constructor(leaflet: Library, parts: MapParts) {
    const { props, canvas } = parts
    const isAnimated = !matchMedia('(prefers-reduced-motion: reduce)').matches
    const map = leaflet.map(canvas, {
      minZoom: props.minZoom ?? 0,
      maxZoom: props.maxZoom ?? 19,
      attributionControl: false,
      zoomControl: false,
      keyboard: false,
      boxZoom: false,
      doubleClickZoom: false,
      scrollWheelZoom: false,
      trackResize: false,
      worldCopyJump: true,
      zoomAnimation: isAnimated,
      // Leaflet's fade goes by the wall clock, and leaves tiles unseen if that stops or is set back.
      fadeAnimation: false,
      inertia: isAnimated,
    })
    this.#leaflet = leaflet
    this.#map = map
    this.#parts = parts
    // Leaflet ends a zoom from a timer, which would throw on a map that has been removed.
    onCleanup(() => void Object.assign(map, { _animatingZoom: false }).remove())
    map.on('zoomend', () => {
      const zoom = map.getZoom()
      this.zoomLimit.set(Number(zoom >= map.getMaxZoom()) - Number(zoom <= map.getMinZoom()))
    })

    this.#showShapes()
    this.#start()
    this.#showTiles()
    this.#showPin()
    this.#followPointer()
    const observer = new ResizeObserver(() => {
      map.invalidateSize({ animate: false })
      if (!this.#hasStarted) this.#start()
    })
    observer.observe(canvas)
    onCleanup(() => observer.disconnect())
  }

  get center(): Coordinates {
    return rounded(this.#map.getCenter().wrap())
  }

  /** It moves at once, so that a key which follows finds the map where it was sent. */
  panBy(x: number, y: number): void {
    this.#map.panBy([x, y], { animate: false })
  }

  zoomBy(steps: number, animate?: false): void {
    this.#map.setZoom(this.#map.getZoom() + steps, { animate })
  }

  retryTiles(): void {
    this.#attempts.set(this.#attempts.value + 1)
  }

  /** Sets the first view. A map that is hidden has no size to fit, and does so again when it shows. */
  #start(): void {
    const { props, place, canvas } = this.#parts
    const map = this.#map
    const bounds = this.#shapeBounds
    const point = place() ?? props.center
    const fitted = bounds && map.getBoundsZoom(bounds, false, this.#leaflet.point(24, 24))
    const zoom = props.zoom ?? fitted ?? (point ? ZOOM_AT_A_PLACE : 1)
    map.setView(point ?? bounds?.getCenter() ?? [20, 0], zoom || 0, { animate: false })
    this.#hasStarted = canvas.clientWidth > 0
  }

  #showShapes(): void {
    effect(() => {
      const data = read(this.#parts.props.geoJson)
      if (!data) return
      const layer = shapeLayer(this.#leaflet, data).addTo(this.#map)
      onCleanup(() => void layer.remove())
      const isLate = this.#hasStarted && !this.#shapeBounds
      if (layer.getBounds().isValid()) this.#shapeBounds = layer.getBounds()
      if (isLate && !untracked(this.#parts.place)) untracked(() => this.#start())
    })
  }

  #showTiles(): void {
    effect(() => {
      const tiles = read(this.#parts.props.tiles)
      this.#attempts.get()
      this.lacksTiles.set(false)
      if (!tiles) return
      const layer = tileLayer(this.#leaflet, tiles)
      layer.on('loading', () => this.lacksTiles.set(false))
      layer.on('tileerror', () => this.lacksTiles.set(true))
      layer.addTo(this.#map)
      onCleanup(() => void layer.remove())
    })
  }

  #showPin(): void {
    const { pin, place, control } = this.#parts
    const map = this.#map
    const icon = this.#leaflet.divIcon({ html: pin, className: '', iconSize: [0, 0] })
    const marker = this.#leaflet.marker([0, 0], { icon, keyboard: false, autoPan: true })

    /** The world repeats sideways, and the pin belongs in the copy that is in view. */
    function nearest({ lat, lng }: Coordinates): Coordinates {
      return { lat, lng: lng + 360 * Math.round((map.getCenter().lng - lng) / 360) }
    }
    function put(): void {
      const now = place()
      if (!now) return void marker.remove()
      marker.setLatLng(nearest(now)).addTo(map)
      marker.dragging?.[control.editable() ? 'enable' : 'disable']()
    }

    let isDragged = false
    marker.on('dragstart', () => (isDragged = true))
    marker.on('dragend', () => {
      isDragged = false
      this.#pick(marker.getLatLng())
      put() // The value may not have taken the change.
    })
    map.on('moveend', () => isDragged || untracked(put))
    watch(() => [place(), control.editable()], put)
    watchChanges(place, (now) => {
      if (now && !map.getBounds().contains(nearest(now)))
        map.panTo(nearest(now), { animate: false })
    })
  }

  #followPointer(): void {
    const { frame, control, pin } = this.#parts
    const map = this.#map
    // A quick drag of the pin can end beside it, and Firefox then sends the map a click.
    let isOnPin = false
    listen(frame, 'pointerdown', (event) => (isOnPin = event.composedPath().includes(pin)), {
      capture: true,
    })
    map.on('click', ({ latlng }) => isOnPin || this.#pick(latlng))
    // The wheel scrolls the page until the user has turned to the map.
    listen(frame, 'focus', () => map.scrollWheelZoom.enable())
    listen(frame, 'blur', () => map.scrollWheelZoom.disable())
    if (frame.matches(':focus')) map.scrollWheelZoom.enable()
    watch(control.disabled, (isDisabled) => {
      for (const handler of [map.dragging, map.touchZoom])
        handler[isDisabled ? 'disable' : 'enable']()
    })
  }

  #pick(place: LatLng): void {
    this.#parts.pick(rounded(place.wrap()))
  }
}
