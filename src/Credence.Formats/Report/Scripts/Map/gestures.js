// Mouse, touch and keys on the map. Until the map has the focus, the wheel and one finger still scroll the page.

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;

/** A press that moves no more pixels than this is a click. */
const CLICK_TOLERANCE = 5;

/** @param {RouteMap} map */
function listenToPointers(map) {
  const { canvas, camera } = map;
  /** @type {Map<number, Point>} */
  const pressed = new Map();
  let moved = 0;

  /** @param {MouseEvent} event @returns {Point} */
  const pixelOf = event => [event.offsetX, event.offsetY];

  /** The middle of the pointers that are down, and how far apart they are. */
  function pinch() {
    const [first, second] = pressed.values();
    const [[x0, y0], [x1, y1]] = [first, second ?? first];
    return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, spread: Math.hypot(x1 - x0, y1 - y0) };
  }

  canvas.addEventListener("pointerdown", event => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    moved = pressed.size > 1 ? Infinity : 0;
  });
  canvas.addEventListener("pointermove", event => {
    if (!pressed.has(event.pointerId)) {
      canvas.title = map.placeAt(pixelOf(event))?.place.id ?? "";
      return;
    }
    const before = pinch();
    pressed.set(event.pointerId, pixelOf(event));
    const { x, y, spread } = pinch();
    moved += Math.hypot(x - before.x, y - before.y);
    camera.pan(x - before.x, y - before.y);
    if (spread > 0 && before.spread > 0) camera.zoom(spread / before.spread, [x, y]);
    map.redraw();
  });
  canvas.addEventListener("pointerup", event => {
    if (!pressed.delete(event.pointerId) || moved > CLICK_TOLERANCE) return;
    const found = map.placeAt(pixelOf(event));
    map.chooseInPlace({ place: found?.place, route: found?.route ?? view.route });
  });
  canvas.addEventListener("pointercancel", event => pressed.delete(event.pointerId));
  canvas.addEventListener("dblclick", event => map.zoom(ZOOM_STEP, pixelOf(event)));
  canvas.addEventListener("wheel", event => {
    // A pinch on a touchpad comes as a wheel with the control key.
    if (!event.ctrlKey && document.activeElement !== canvas) return;
    event.preventDefault();
    map.zoom(ZOOM_STEP ** clamp(-event.deltaY / (event.ctrlKey ? 40 : 120), -1, 1), pixelOf(event));
  }, { passive: false });
}

/** @param {RouteMap} map */
function listenToKeys(map) {
  /** @type {Record<string, () => void>} */
  const actions = {
    "arrowleft": () => map.camera.pan(PAN_STEP, 0),
    "arrowright": () => map.camera.pan(-PAN_STEP, 0),
    "arrowup": () => map.camera.pan(0, PAN_STEP),
    "arrowdown": () => map.camera.pan(0, -PAN_STEP),
    "+": () => map.zoom(ZOOM_STEP),
    "=": () => map.zoom(ZOOM_STEP),
    "-": () => map.zoom(1 / ZOOM_STEP),
    "0": () => map.fit(),
    "n": () => stepToStop(1),
    "p": () => stepToStop(-1),
    "escape": () => chooseRoute(view.place ? view.route : undefined),
  };
  map.canvas.addEventListener("keydown", event => {
    const action = actions[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    map.redraw();
  });
  configure(byId("zoom-in"), { click: actions["+"] });
  configure(byId("zoom-out"), { click: actions["-"] });
  configure(byId("fit"), { click: actions["0"] });
}

/** Goes round the stops of the chosen route, or else of the first. @param {1 | -1} step */
function stepToStop(step) {
  const route = view.route ?? routesInPeriod().at(0);
  const stops = route?.visits.map(stopOf) ?? [];
  const index = stops.findIndex(stop => stop === view.place);
  choose({ route, place: stops.at(index < 0 ? Math.min(step, 0) : (index + step) % stops.length) });
}
