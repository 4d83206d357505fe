// All routes side by side: their timelines or, where the problem keeps no time, their lengths.

function renderOverview() {
  const routes = routesInPeriod();
  byId("overview").hidden = true;
  if (routes.length === 0) return;

  const timeline = plan.hasClockTimes ? new Timeline(routes) : undefined;
  const longest = most(routes.map(route => route.distance)) || 1;
  /** @param {Route} route */
  const open = route => {
    chooseRoute(route);
    byId("route").focus({ preventScroll: true });
    byId("route").scrollIntoView();
  };
  const rows = table("All routes", [
    {
      title: "Route",
      kind: "name",
      cell: route => button("link", [badge(route), html("bdi", routeName(route))], () => open(route)),
    },
    timeline
      ? { title: "Timeline", kind: "wide", head: timeline.axis(), cell: route => timeline.routeTrack(route) }
      : { title: "Length", kind: "wide", cell: route => html("span.bar", [], { "--share": route.distance / longest }) },
    !timeline && { title: "Distance", cell: route => distance(route.distance) },
    { title: "Cost", cell: route => money(route.cost) },
    { title: "Margin", cell: route => lateVisits(route) ?? margin(tightestMargin(route)) },
    { title: "On time", cell: route => chance(onTimeShare([route])) },
    { title: "Extra trip", cell: route => chance(extraTripShare([route])) },
    plan.hasEstimates && { title: "Holds to", cell: credibilityReached },
  ], routes, { batch: 25, attributes: coloured });

  showSection("overview", [
    html("h2", timeline ? "Timeline" : "Routes compared"),
    timeline && timelineKey(routes.flatMap(route => route.visits), { inFull: false }),
  ], [rows]);
}

/** @param {Route} route */
function lateVisits(route) {
  const late = route.visits.filter(visit => visit.late && missed(visit)).length;
  return late > 0 ? warning(`${count(late, "stop")} late`) : undefined;
}
