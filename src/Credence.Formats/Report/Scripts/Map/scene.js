// Draws one frame of the map. The more stops are in sight, the less is drawn of each.

const MOST_NAMES = 40;
const MOST_ROUTE_TAGS = 24;
const MOST_ROUTES_NUMBERED = 150;

/** @typedef {{layers: RouteLayer[], chosen?: RouteLayer, depots: Pin[], leftOut: Pin[]}} Scene */

/** @param {Painter} painter @param {Camera} camera @param {Scene} scene */
function drawScene(painter, camera, scene) {
  /** @param {Pin[]} pins */
  const visible = pins => pins
    .map(pin => ({ pin, pixel: camera.toScreen(pin.point) }))
    .filter(({ pixel }) => camera.shows(pixel));
  /** @param {{pixel: Point}[]} seen */
  const pixelsOf = seen => seen.map(({ pixel }) => pixel);

  const viewport = camera.viewport();
  const routes = scene.layers.filter(layer => overlap(layer.box, viewport))
    .map(layer => ({ layer, stops: visible(layer.pins), colour: painter.colour(colourProperty(layer.route)) }));
  const [depots, leftOut] = [visible(scene.depots), visible(scene.leftOut)];
  const stopCount = sum(routes.map(({ stops }) => stops.length)) + leftOut.length;
  const radius = clamp(0.07 * Math.sqrt(camera.width * camera.height / (stopCount + 1)), 0.8, 4.5);
  const chosen = routes.find(({ layer }) => layer === scene.chosen);
  const others = routes.filter(route => route !== chosen)
    .map(route => scene.chosen ? { ...route, colour: painter.colour("--faded") } : route);

  others.forEach(({ layer, colour }) => drawLine(layer, colour, clamp(radius / 2.2, 0.7, 2)));
  others.forEach(({ layer, stops, colour }) => painter.markers(pixelsOf(stops), shapeOf(layer.route), radius, colour));
  painter.markers(pixelsOf(leftOut), LEFT_OUT_SHAPE, Math.max(2, radius * 1.3), painter.colour("--bad"));
  if (chosen) drawLine(chosen.layer, chosen.colour, 2.75);
  painter.markers(pixelsOf(depots), DEPOT_SHAPE, depots.length > MOST_NAMES ? 5 : 8, painter.colour("--ink"));
  depots.forEach(({ pixel }) => painter.reserve(pixel, 18));
  const labels = chosen ? numberLabels(chosen.layer.route, camera, LABEL_HEIGHT - 2) : [];
  if (chosen) drawOrder(chosen);
  if (depots.length <= MOST_NAMES) {
    depots.forEach(({ pin, pixel }) => painter.name(pixel, shortened(pin.place.id), 14, painter.colour("--ink")));
  }
  if (!scene.chosen && routes.length <= MOST_ROUTES_NUMBERED) routes.forEach(drawRouteNumber);
  drawNames();
  drawRing();

  /** @param {RouteLayer} layer @param {string} colour @param {number} width */
  function drawLine(layer, colour, width) {
    const { route } = layer;
    const line = layer.line.map(point => camera.toScreen(point));

    // The straight legs to and from the depots would bury all else, so they fade as the routes grow many.
    const fades = layer !== scene.chosen && !route.road && routes.length > 1;
    const middle = fades ? line.slice(1, route.end === undefined ? undefined : -1) : line;
    if (fades) {
      const legs = [line.slice(0, 2), route.end === undefined ? [] : line.slice(-2)];
      painter.stroke(legs, colour, width * 0.75, clamp(4 / routes.length, 0.14, 0.5));
    }
    painter.stroke([middle], colour, width);
    if (layer === scene.chosen || (!scene.chosen && radius > 3)) {
      painter.stroke(chevrons(routes.length > 12 ? middle : line, route.road ? 1 : 36), colour, width);
    }
  }

  /** @param {(typeof routes)[number]} chosen */
  function drawOrder({ layer, stops, colour }) {
    painter.markers(pixelsOf(stops), shapeOf(layer.route), radius, colour);
    for (const { pixel, label } of labels) {
      painter.reserve(pixel, painter.tagWidth(label));
      painter.tag(pixel, label, colour);
    }
  }

  /** Goes far from the depot, where routes lie farthest apart. @param {(typeof routes)[number]} route */
  function drawRouteNumber({ layer, stops, colour }) {
    const [x0, y0] = camera.toScreen(layer.line[0]);
    const text = String(layer.route.number);
    const isTag = routes.length <= MOST_ROUTE_TAGS;
    const gap = isTag ? 20 : 10;
    const position = pixelsOf(stops)
      .map(([x, y]) => ({ x, y, reach: Math.hypot(x - x0, y - y0) || 1 }))
      .sort((a, b) => b.reach - a.reach)
      .map(({ x, y, reach }) => /** @type {Point} */ ([x + gap * (x - x0) / reach, y + gap * (y - y0) / reach]))
      .find(pixel => camera.shows(pixel, -12) && painter.claim(pixel, painter.tagWidth(text), LABEL_HEIGHT));
    if (position && isTag) painter.tag(position, text, colour, 5);
    else if (position) painter.text(position, text, colour);
  }

  function drawNames() {
    const stops = scene.chosen || stopCount > MOST_NAMES ? [] : routes.flatMap(route => route.stops);
    stops.forEach(({ pixel }) => painter.reserve(pixel, 10, 10));
    for (const { pin, pixel } of leftOut.length > MOST_NAMES / 4 ? [] : leftOut) {
      painter.name(pixel, `${shortened(pin.place.id)} (left out)`, 11, painter.colour("--bad"));
    }
    stops.forEach(({ pin, pixel }) => painter.name(pixel, shortened(pin.place.id), 10));
    for (const { pixel, places, label } of labels.length > MOST_NAMES ? [] : labels) {
      const others = places.length > 1 ? ` +${places.length - 1}` : "";
      painter.name(pixel, shortened(places[0].id) + others, painter.tagWidth(label) / 2 + 7);
    }
  }

  function drawRing() {
    for (const { pixel: [x, y] } of visible(pinsOf(view.place ? [view.place] : []))) {
      const ring = polygon(32, 15, 0).map(([across, down]) => /** @type {Point} */ ([x + across, y + down]));
      painter.stroke([[...ring, ring[0]]], painter.colour("--ink"), 2);
    }
  }
}
