// The card on the map that tells of the chosen stop or depot.

function renderPopup() {
  const { place, route } = view;
  if (!place) {
    fill(byId("popup"), []);
    return;
  }

  const index = route?.visits.findIndex(visit => stopOf(visit) === place) ?? -1;
  const visit = route?.visits[index];
  const leftOut = plan.leftOut.find(entry => plan.stops[entry.stop] === place);
  const close = () => {
    choose({ place: undefined });
    byId("canvas").focus({ preventScroll: true });
  };
  fill(byId("popup"), html("div.popup", [
    button("close", "×", close, { "aria-label": "Close" }),
    html("h3", html("bdi", place.id)),
    route && visit
      ? html("p", [badge(route), ` ${routeName(route)}, stop ${index + 1} of ${route.visits.length}`])
      : html("p", leftOut ? warning(`Left out: ${leftOut.message}.`) : "Depot"),
    facts("pairs", [
      ["Window", windowOf(place)],
      ...(visit && plan.hasClockTimes ? timesOf(visit) : []),
      ["Deliver", amountLines(place.delivery)],
      ["Collect", amountLines(place.pickup)],
      ["Then aboard", visit && visit.load.length > 0 && aboardLines(visit)],
      ...(place.details ?? []),
    ]),
  ]));
}

/** @param {Visit} visit @returns {[string, Child][]} */
const timesOf = visit => [
  ["Planned", clockRange(visit.begin, visit.end)],
  ["9 days in 10", beginRange(visit) && `begins ${beginRange(visit)}`],
  ["Wait", waiting(visit)],
  ["Margin", warning(missed(visit)) || margin(visit.margin)],
  ["On time", visit.margin !== undefined && chance(visit.onTime)],
];
