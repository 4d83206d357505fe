// How routes and stops are shown wherever they appear. Colour is never the only sign: each route has its number,
// and its stops have a shape.

const ROUTE_COLOURS = 7;

/** Corners around the origin. There are five shapes to seven colours, so a pair recurs only every 35 routes. */
const SHAPES = [
  polygon(16, 1, 0), polygon(4, 1.25, 0.5), polygon(3, 1.45, 0), polygon(4, 1.3, 0), polygon(3, 1.45, 0.5),
];

/** @param {number} corners @param {number} radius @param {number} turn In corners. @returns {Point[]} */
function polygon(corners, radius, turn) {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner + turn) / corners;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** @param {Route} route */
const colourProperty = route => `--route-${(route.number - 1) % ROUTE_COLOURS}`;

/** @param {Route} route */
const shapeOf = route => SHAPES[(route.number - 1) % SHAPES.length];

/** Gives an element and all within it the route's colour. @param {Route} route */
const coloured = route => ({ "--route": `var(${colourProperty(route)})` });

/** @param {Route} route */
const badge = route => html("span.badge", [html("span.unseen", "Route "), String(route.number)], coloured(route));

/** The route's line and marker, as on the map. @param {Route} route */
const swatch = route => svg("svg", { class: "swatch", viewBox: "-3 -1.6 6 3.2", "aria-hidden": "true" }, [
  svg("path", { d: "M-3 0H3" }),
  svg("polygon", { points: shapeOf(route).join(" ") }),
]);

/** @param {Child} text */
const warning = text => text && html("span.warning", text);

/** A stop's name, which leads to it on the map. @param {Place} place @param {Route} [route] */
const placeLink = (place, route) =>
  place.at ? button("link", html("bdi", place.id), () => showOnMap(place, route)) : html("bdi", place.id);

/** The user's own columns, such as address and phone. @param {Place} place */
const detailsOf = ({ details }) => details && facts("details", details);

/** A line for each dimension: the likely amount, then its range. @param {Estimate[] | undefined} amounts */
const amountLines = amounts => amounts?.map((estimate, dimension) => {
  if (estimate === 0) return undefined;
  const [low, likely, high] = typeof estimate === "number" ? [estimate, estimate, estimate] : estimate;
  const range = low < high && html("small", ` ${quantity(low)}–${quantity(high)}`);
  return html("div", [withUnit(quantity(likely), dimension), range]);
});

/** What is aboard on leaving, a line for each dimension. @param {Visit} visit */
const aboardLines = visit => visit.load.map((load, dimension) => html("div", withUnit(quantity(load), dimension)));

/** The fullest that a route gets, against its capacity. @param {Route} route @param {number} dimension */
function loadMeter(route, dimension) {
  const { peak, capacity } = route.loads[dimension];
  const figure = peakLoad(route, dimension);
  if (capacity === undefined) return html("span.meter", figure);
  const bar = html("span.bar", [], { "--share": capacity > 0 ? Math.min(1, peak / capacity) : 0 });
  return html("span.meter", [bar, peak > capacity * (1 + EPSILON) ? warning(figure) : html("span", figure)]);
}
