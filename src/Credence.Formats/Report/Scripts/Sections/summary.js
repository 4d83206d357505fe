// The top of the page: the status, the period switch and the headline figures.

function renderStatus() {
  const required = plan.leftOut.filter(entry => entry.required).length;
  const optional = plan.leftOut.length - required;
  const status = plan.violations.length > 0 ? "Broken" : required + plan.unplacedOrders > 0 ? "Partial" : "Complete";
  /** @param {number} number @param {string} noun @param {string} what @param {string} href */
  const link = (number, noun, what, href) => number > 0 && html("a", `${count(number, noun)} ${what}`, { href });
  fill(byId("verdict"), [
    html(status === "Complete" ? "strong.status.good" : "strong.status.bad", `${status} plan`),
    link(plan.violations.length, "rule", "broken", "#broken"),
    link(plan.warnings.length, "warning", "about the input", "#warnings"),
    link(plan.unplacedOrders, "order", "without a place", "#warnings"),
    link(required, "required stop", "left out", "#left-out"),
    link(optional, "optional stop", "left out", "#left-out"),
    plan.hasEstimates && html("span", joinParts(
      plan.serviceLevel !== undefined && `Service level ${plan.serviceLevel}`,
      `Credibility ${plan.credibility}`,
      plan.simulation && `Tried on ${count(plan.simulation.days, "simulated day")}`)),
  ]);
  fill(byId("caveat"), plan.simulation?.caveat).hidden = !plan.simulation?.caveat;
}

function renderPeriods() {
  if (plan.periods.length < 2) return;
  fill(byId("periods"), choice("Period", ["All periods", ...plan.periods.map(periodName)], index =>
    choose({ period: plan.periods[index - 1], route: undefined, place: undefined })));
}

function renderFigures() {
  const routes = routesInPeriod();
  const isWhole = view.period === undefined;
  const visits = sum(routes.map(route => route.visits.length));
  const served = isWhole ? plan.stops.length - plan.leftOut.length : visits;
  const driven = sum(routes.map(route => route.distance));
  const hours = sum(routes.map(route => route.finish - route.departure));

  /** @type {[name: string, value: string | undefined, note: string | false | undefined][]} */
  const figures = [
    ["Stops", whole(served), served === plan.stops.length ? "all served" : `of ${whole(plan.stops.length)}`],
    ["Routes", whole(routes.length), fullness(routes)],
    ["Distance", distance(driven), plan.hasClockTimes && `${duration(hours)} on the road`],
    ["Cost", money(isWhole ? plan.cost : sum(routes.map(route => route.cost))), isWhole && costNote()],
    ["On time", chance(onTimeShare(routes)), "of visits"],
    ["Extra trip", chance(extraTripShare(routes)), "of routes need one"],
  ];
  fill(byId("figures"), figures.map(([name, value, note]) =>
    value && html("div", [html("dt", name), html("dd.value", value), note && html("dd.note", note)])));
}

/** How full the vehicles get, each in its fullest dimension. @param {Route[]} routes */
function fullness(routes) {
  const shares = routes.map(route => most(route.loads.map(({ peak, capacity }) => capacity ? peak / capacity : -1)));
  const share = mean(shares.filter(each => each >= 0));
  return share !== undefined && `${whole(100 * share)}% full on average`;
}

function costNote() {
  if (!plan.simulation) return "as planned";
  const expected = money(plan.simulation.expectedCost);
  return expected === money(plan.cost) ? "as planned and expected" : `${expected} expected`;
}
