// The list of routes beside the map, and its search box.

/** Without a map, a route's card names up to this many of its places. */
const MOST_PLACES_NAMED = 14;

function startRouteList() {
  const find = /** @type {HTMLInputElement} */ (byId("find"));
  const render = () => renderRouteList(searchable(find.value.trim()));
  configure(find, { input: render });
  configure(byId("all-routes"), {
    click() {
      chooseRoute(undefined);
      byId("routes").querySelector("button")?.focus();
    },
  });
  watch(["period"], render);
  watch(["route"], markChosenRoute);
}

/** In lower case and without accents, so that "muller" finds "Müller". @param {string} text */
const searchable = text => text.normalize("NFD").replace(/\p{Mark}/gu, "").toLowerCase();

/** @param {string} query */
function renderRouteList(query) {
  /** @param {Place} stop */
  const matches = stop => searchable([stop.id, ...(stop.details ?? []).map(([, value]) => value)].join("\n"))
    .includes(query);
  /** @type {(() => HTMLElement)[]} */
  const cards = routesInPeriod().flatMap(route => [
    ...(searchable(routeName(route)).includes(query) ? [() => routeCard(route)] : []),
    ...(query ? route.visits.map(stopOf).filter(matches).map(stop => () => stopCard(stop, route)) : []),
  ]);
  if (query) {
    cards.push(...plan.leftOut.map(entry => plan.stops[entry.stop]).filter(matches).map(stop => () => stopCard(stop)));
  }

  const list = html("ul");
  const more = inBatches(list, cards, 150, card => html("li", card()));
  const nothing = query ? "No stop or vehicle matches." : "No route is driven.";
  fill(byId("routes"), cards.length > 0 ? [list, more] : html("p.empty", nothing));
  markChosenRoute();
}

/** @param {Route} route */
function routeCard(route) {
  const summary = joinParts(
    count(route.visits.length, "stop"),
    plan.inKilometres ? distance(route.distance) : `distance ${distance(route.distance)}`,
    plan.hasClockTimes && clockRange(route.departure, route.finish));
  const names = hasMap ? [] : placesOf(route).map(place => place.id);
  names.splice(MOST_PLACES_NAMED, Infinity, ...(names.length > MOST_PLACES_NAMED ? ["…"] : []));
  return button("pick", [
    badge(route),
    html("span.pick-name", [html("bdi", routeName(route)), hasMap && swatch(route)]),
    html("span.quiet", summary),
    names.length > 0 && html("span", names.join(" → ")),
    ...route.loads.map((_, dimension) => loadMeter(route, dimension)),
    plan.violations.some(entry => entry.route === route.number) && warning("Breaks a rule"),
  ], () => chooseRoute(view.route === route ? undefined : route), { ...coloured(route), "data-route": route.number });
}

/** @param {Place} place @param {Route} [route] */
const stopCard = (place, route) => button("pick", [
  route ? badge(route) : html("span.badge", "×", { "--route": "var(--bad)", "aria-hidden": "true" }),
  html("span.pick-name", html("bdi", place.id)),
  html("span.quiet", route ? routeName(route) : "Left out"),
], () => {
  choose({ route, place });
  byId(hasMap ? "map" : route ? "route" : "left-out").scrollIntoView({ block: "nearest" });
});

function markChosenRoute() {
  byId("all-routes").hidden = !view.route;
  for (const card of byId("routes").querySelectorAll("[data-route]")) {
    card.ariaPressed = String(card.getAttribute("data-route") === String(view.route?.number));
  }

  // Only the list is to scroll, and not the page as with scrollIntoView.
  const list = byId("routes");
  const chosen = list.querySelector("[aria-pressed=true]");
  if (chosen instanceof HTMLElement) {
    const { offsetTop, offsetHeight } = chosen;
    list.scrollTop = clamp(list.scrollTop, offsetTop + offsetHeight - list.clientHeight, offsetTop);
  }
}
