// What is aboard on each leg of a route, against the capacity.

const MOST_LEGS_NUMBERED = 24;

/** @param {Route} route @param {number} dimension */
function loadChart(route, dimension) {
  const { start, peak, capacity } = route.loads[dimension];
  const loads = [start, ...route.visits.map(visit => visit.load[dimension])];
  const top = Math.max(peak, capacity ?? 0) || 1;
  /** @param {number} load */
  const height = load => 100 - 96 * load / top;
  const steps = loads.map((load, leg) => `V${height(load)}H${leg + 1}`).join("");
  const marks = loads.length > MOST_LEGS_NUMBERED
    ? ["Start", "End"]
    : loads.map((_, leg) => leg === 0 ? "Start" : String(leg));
  const description = `Leaves with ${withUnit(quantity(start), dimension)}; at most ${peakLoad(route, dimension)}.`;

  return html("figure.load", [
    html("figcaption", [
      html("h3", "Load"),
      html("span.quiet", `on leaving each stop, at most ${peakLoad(route, dimension)}`),
      capacity !== undefined && html("span.limit", "Capacity"),
    ]),
    svg("svg", { viewBox: `0 0 ${loads.length} 100`, preserveAspectRatio: "none", role: "img" }, [
      svg("title", {}, description),
      svg("path", { class: "area", d: `M0 100${steps}V100Z` }),
      svg("path", { class: "edge", d: `M0 ${height(start)}${steps}` }),
      capacity !== undefined && svg("path", { class: "capacity", d: `M0 ${height(capacity)}H${loads.length}` }),
    ]),
    html(marks.length === loads.length ? "div.legs.each" : "div.legs", marks.map(mark => html("span", mark)), {
      "aria-hidden": "true",
    }),
  ]);
}
