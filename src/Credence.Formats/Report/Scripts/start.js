// Puts the page together. The scripts share one scope, and this one comes last.

// With a single route there is nothing to choose.
view.route = plan.routes.length === 1 ? plan.routes[0] : undefined;

renderStatus();
renderPeriods();
renderViolations();
renderWarnings();
renderSweep();
renderBacktest();
renderLeftOut();
renderGlossary();
startRouteList();
watch(["period"], renderFigures);
watch(["period"], renderOverview);
watch(["route"], renderRoute);
watch(["period"], () => byId("all-sheets").hidden = routesInPeriod().length === 0);
configure(byId("all-sheets"), { click: () => openSheets(routesInPeriod()) });

if (hasMap) {
  watch(["route", "place"], renderPopup);
  new RouteMap();
} else {
  byId("map").remove();
}
