// The plan on a flat world whose y grows downward: Web Mercator from 0 to 1 on the globe, or the user's own plane.

const EQUATOR_KILOMETRES = 40075;
const LAST_MERCATOR_LATITUDE = 85.05;
const referenceLongitude = [...plan.depots, ...plan.stops].find(place => place.at)?.at?.[0] ?? 0;

/** @param {Point} point @returns {Point} */
function project([x, y]) {
  if (!plan.onGlobe) return [x, -y];

  // Keeps a plan that straddles the date line in one piece.
  const longitude = x - 360 * Math.round((x - referenceLongitude) / 360);
  const latitude = clamp(y, -LAST_MERCATOR_LATITUDE, LAST_MERCATOR_LATITUDE) * Math.PI / 180;
  return [longitude / 360 + 0.5, 0.5 - Math.asinh(Math.tan(latitude)) / (2 * Math.PI)];
}

/** Kilometres, or the user's units, in one unit of the world at this height. @param {number} y */
const worldUnitLength = y => plan.onGlobe ? EQUATOR_KILOMETRES / Math.cosh(2 * Math.PI * (0.5 - y)) : 1;

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @param {Point[]} points @returns {Box} */
function boxAround(points) {
  const [xs, ys] = [points.map(point => point[0]), points.map(point => point[1])];
  return { left: least(xs), top: least(ys), right: most(xs), bottom: most(ys) };
}

/** @param {Point} centre @param {number} width @param {number} height @returns {Box} */
const boxAt = ([x, y], width, height) =>
  ({ left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 });

/** @param {Box} a @param {Box} b */
const overlap = (a, b) => a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** @typedef {{place: Place, point: Point}} Pin */

/** The places that have coordinates. @param {Place[]} places @returns {Pin[]} */
const pinsOf = places => places.flatMap(place => place.at ? [{ place, point: project(place.at) }] : []);

/** @typedef {{route: Route, line: Point[], pins: Pin[], box: Box}} RouteLayer */

/** @param {Route} route @returns {RouteLayer} */
function layerOf(route) {
  const corners = pinsOf(placesOf(route)).map(pin => pin.point);
  const line = route.road?.map(project) ?? corners;
  return { route, line, pins: pinsOf(route.visits.map(stopOf)), box: boxAround([...line, ...corners]) };
}
