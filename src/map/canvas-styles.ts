import type { Style } from '../theme/style.js'

/** What Leaflet needs of a style sheet for tiles, shapes and a marker, in the theme's colours. */
export const canvasStyles: Style = {
  position: 'absolute',
  inset: 0,
  isolation: 'isolate',
  overflow: 'hidden',
  cursor: 'crosshair',
  WebkitUserSelect: 'none',
  userSelect: 'none',
  WebkitTapHighlightColor: 'transparent',
  '&:where(.leaflet-touch-drag)': { touchAction: 'none' },
  ':where([data-readonly]) &': { cursor: 'grab' },
  ':where([data-disabled]) &': { cursor: 'not-allowed' },
  '& :is(.leaflet-pane, .leaflet-layer, .leaflet-tile-container, .leaflet-tile)': {
    position: 'absolute',
    top: 0,
    left: 0,
  },
  '& :is(.leaflet-pane > svg, .leaflet-marker-icon)': { position: 'absolute', top: 0, left: 0 },
  // An app's reset may limit pictures to the width of their parent, which here has none.
  '& :is(.leaflet-tile, .leaflet-pane > svg)': {
    maxWidth: '100000px',
    maxHeight: '100000px',
    pointerEvents: 'none',
  },
  '& .leaflet-tile:not(.leaflet-tile-loaded)': { visibility: 'hidden' },
  '& .leaflet-tile-pane': { zIndex: 1 },
  '& .leaflet-overlay-pane': { zIndex: 2 },
  '& .leaflet-marker-pane': { zIndex: 3 },
  '& .leaflet-zoom-animated': { transformOrigin: '0 0' },
  '& .leaflet-zoom-anim .leaflet-zoom-animated': { transition: 'transform 250ms ease-out' },
  '& .leaflet-marker-draggable': { cursor: 'grab' },
  '& .leaflet-overlay-pane path': {
    stroke: 'color-mix(in srgb, var(--tinct-colors-scheme-main) 70%, transparent)',
    strokeWidth: 1.5,
    _forcedColors: { stroke: 'CanvasText' },
  },
  '& .leaflet-overlay-pane path:not([fill=none])': { fill: 'scheme.main', fillOpacity: 0.12 },
}
