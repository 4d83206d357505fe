// The chosen route in full: its figures, each visit on a timeline, and its load.

function renderRoute() {
  const { route } = view;
  fill(byId("announcer"), route && `Route ${route.number}, ${routeName(route)}. Its visits follow the list of routes.`);
  configure(byId("route"), route ? coloured(route) : {}).hidden = true;
  if (!route) return;

  showSection("route", [
    html("h2", [badge(route), html("bdi", routeName(route))]),
    button("button", "Driver’s sheet", () => openSheets([route])),
  ], [
    facts("summary", [
      ...endsOf(route),
      ["Distance", distance(route.distance)],
      ["Cost", money(route.cost)],
      ["Margin at the end", margin(route.margin)],
      ["Ends late", route.margin !== undefined && chance(route.overtime)],
      ["Extra trip", chance(extraTripShare([route]))],
      ["Holds to", plan.hasEstimates && credibilityReached(route)],
    ]),
    plan.hasClockTimes && timelineKey(route.visits, { inFull: true }),
    visitTable(route),
    route.loads.length > 0 && html("div.loads", route.loads.map((_, dimension) => loadChart(route, dimension))),
  ]);
}

/** Where and when a route begins and ends. @param {Route} route @returns {[string, string][]} */
function endsOf(route) {
  /** @param {number} time */
  const at = time => plan.hasClockTimes ? ` at ${clock(time)}` : "";
  return [
    ["From", plan.depots[route.start].id + at(route.departure)],
    ["To", (route.end === undefined ? "the last stop" : plan.depots[route.end].id) + at(route.finish)],
  ];
}

/** @typedef {{visit: Visit, stop: Place, index: number}} VisitRow */

/** @param {Route} route @returns {VisitRow[]} */
const visitRowsOf = route => route.visits.map((visit, index) => ({ visit, stop: stopOf(visit), index }));

/** The columns that the page and the driver's sheet share. @satisfies {Record<string, Column<VisitRow>>} */
const VISIT_COLUMNS = {
  order: { title: "No.", kind: "order", cell: ({ index }) => html("span", String(index + 1)) },
  window: { title: "Window", cell: ({ stop }) => windowOf(stop) },
  deliver: { title: "Deliver", cell: ({ stop }) => amountLines(stop.delivery) },
  collect: { title: "Collect", cell: ({ stop }) => amountLines(stop.pickup) },
};

/** @param {Route} route */
function visitTable(route) {
  const timeline = new Timeline([route]);
  return table("Visits", [
    VISIT_COLUMNS.order,
    { title: "Stop", kind: "name", cell: ({ stop }) => [placeLink(stop, route), !stop.at && detailsOf(stop)] },
    plan.hasClockTimes && {
      title: "Timeline",
      kind: "wide",
      head: timeline.axis(),
      cell: ({ visit, index }) => timeline.visitTrack(visit, route.visits[index - 1]?.end ?? route.departure),
    },
    !plan.hasClockTimes && { title: "Distance", cell: ({ visit }) => distance(visit.distance) },
    VISIT_COLUMNS.window,
    { title: "Wait", cell: ({ visit }) => waiting(visit) },
    plan.hasClockTimes && {
      title: "Begin",
      cell: ({ visit }) => [clock(visit.begin), beginRange(visit) && html("small.under", beginRange(visit))],
    },
    { title: "Margin", cell: ({ visit }) => warning(missed(visit)) || margin(visit.margin) },
    { title: "On time", cell: ({ visit }) => visit.margin !== undefined && chance(visit.onTime) },
    VISIT_COLUMNS.deliver,
    VISIT_COLUMNS.collect,
    !plan.hasClockTimes && route.loads.length > 0 && { title: "Then aboard", cell: ({ visit }) => aboardLines(visit) },
  ], visitRowsOf(route));
}
