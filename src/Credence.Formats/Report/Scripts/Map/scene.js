// Draws one frame of the map. The more stops are in sight, the less is drawn of each.

const MOST_NAMES = 40;
const MOST_ROUTE_TAGS = 24;
const MOST_ROUTES_NUMBERED = 150;

/** @typedef {{traces: Trace[], chosen?: Trace, depots: Pin[], leftOut: Pin[]}} Scene */

/** @param {Pen} pen @param {Camera} camera @param {Scene} scene */
function drawScene(pen, camera, scene) {
  /** @param {Pin[]} pins */
  const inSight = pins => pins
    .map(pin => ({ pin, pixel: camera.toScreen(pin.point) }))
    .filter(({ pixel }) => camera.shows(pixel));
  /** @param {{pixel: Point}[]} seen */
  const pixelsOf = seen => seen.map(({ pixel }) => pixel);

  const sight = camera.sight();
  const routes = scene.traces.filter(trace => overlap(trace.box, sight))
    .map(trace => ({ trace, stops: inSight(trace.pins), colour: pen.colour(colourProperty(trace.route)) }));
  const [depots, leftOut] = [inSight(scene.depots), inSight(scene.leftOut)];
  const crowd = sum(routes.map(({ stops }) => stops.length)) + leftOut.length;
  const radius = clamp(0.07 * Math.sqrt(camera.width * camera.height / (crowd + 1)), 0.8, 4.5);
  const chosen = routes.find(({ trace }) => trace === scene.chosen);
  const others = routes.filter(route => route !== chosen)
    .map(route => scene.chosen ? { ...route, colour: pen.colour("--faded") } : route);

  others.forEach(({ trace, colour }) => drawLine(trace, colour, clamp(radius / 2.2, 0.7, 2)));
  others.forEach(({ trace, stops, colour }) => pen.markers(pixelsOf(stops), shapeOf(trace.route), radius, colour));
  pen.markers(pixelsOf(leftOut), CROSS, Math.max(2, radius * 1.3), pen.colour("--bad"));
  if (chosen) drawLine(chosen.trace, chosen.colour, 2.75);
  pen.markers(pixelsOf(depots), HOUSE, depots.length > MOST_NAMES ? 5 : 8, pen.colour("--ink"));
  depots.forEach(({ pixel }) => pen.reserve(pixel, 18));
  const spots = chosen ? numberedSpots(chosen.trace.route, camera, LABEL_HEIGHT - 2) : [];
  if (chosen) drawOrder(chosen);
  if (depots.length <= MOST_NAMES) {
    depots.forEach(({ pin, pixel }) => pen.name(pixel, shortened(pin.place.id), 14, pen.colour("--ink")));
  }
  if (!scene.chosen && routes.length <= MOST_ROUTES_NUMBERED) routes.forEach(drawRouteNumber);
  drawNames();
  drawRing();

  /** @param {Trace} trace @param {string} colour @param {number} width */
  function drawLine(trace, colour, width) {
    const { route } = trace;
    const line = trace.line.map(point => camera.toScreen(point));

    // The straight legs to and from the depots would bury all else, so they fade as the routes grow many.
    const fades = trace !== scene.chosen && !route.road && routes.length > 1;
    const middle = fades ? line.slice(1, route.end === undefined ? undefined : -1) : line;
    if (fades) {
      const legs = [line.slice(0, 2), route.end === undefined ? [] : line.slice(-2)];
      pen.stroke(legs, colour, width * 0.75, clamp(4 / routes.length, 0.14, 0.5));
    }
    pen.stroke([middle], colour, width);
    if (trace === scene.chosen || (!scene.chosen && radius > 3)) {
      pen.stroke(chevrons(routes.length > 12 ? middle : line, route.road ? 1 : 36), colour, width);
    }
  }

  /** @param {(typeof routes)[number]} chosen */
  function drawOrder({ trace, stops, colour }) {
    pen.markers(pixelsOf(stops), shapeOf(trace.route), radius, colour);
    for (const { pixel, label } of spots) {
      pen.reserve(pixel, pen.tagWidth(label));
      pen.tag(pixel, label, colour);
    }
  }

  /** Goes far from the depot, where routes lie farthest apart. @param {(typeof routes)[number]} route */
  function drawRouteNumber({ trace, stops, colour }) {
    const [x0, y0] = camera.toScreen(trace.line[0]);
    const text = String(trace.route.number);
    const isTag = routes.length <= MOST_ROUTE_TAGS;
    const gap = isTag ? 20 : 10;
    const spot = pixelsOf(stops)
      .map(([x, y]) => ({ x, y, reach: Math.hypot(x - x0, y - y0) || 1 }))
      .sort((a, b) => b.reach - a.reach)
      .map(({ x, y, reach }) => /** @type {Point} */ ([x + gap * (x - x0) / reach, y + gap * (y - y0) / reach]))
      .find(pixel => camera.shows(pixel, -12) && pen.claim(pixel, pen.tagWidth(text), LABEL_HEIGHT));
    if (spot && isTag) pen.tag(spot, text, colour, 5);
    else if (spot) pen.text(spot, text, colour);
  }

  function drawNames() {
    const stops = scene.chosen || crowd > MOST_NAMES ? [] : routes.flatMap(route => route.stops);
    stops.forEach(({ pixel }) => pen.reserve(pixel, 10, 10));
    for (const { pin, pixel } of leftOut.length > MOST_NAMES / 4 ? [] : leftOut) {
      pen.name(pixel, `${shortened(pin.place.id)} (left out)`, 11, pen.colour("--bad"));
    }
    stops.forEach(({ pin, pixel }) => pen.name(pixel, shortened(pin.place.id), 10));
    for (const { pixel, places, label } of spots.length > MOST_NAMES ? [] : spots) {
      const others = places.length > 1 ? ` +${places.length - 1}` : "";
      pen.name(pixel, shortened(places[0].id) + others, pen.tagWidth(label) / 2 + 7);
    }
  }

  function drawRing() {
    for (const { pixel: [x, y] } of inSight(pinsOf(view.place ? [view.place] : []))) {
      const ring = polygon(32, 15, 0).map(([across, down]) => /** @type {Point} */ ([x + across, y + down]));
      pen.stroke([[...ring, ring[0]]], pen.colour("--ink"), 2);
    }
  }
}
