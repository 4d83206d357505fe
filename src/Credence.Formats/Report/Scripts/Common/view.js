// What the reader has chosen, and who is told when that changes.

/** @typedef {{period?: string, route?: Route, place?: Place}} View */

/** @type {View} */
const view = {};

/** @type {{keys: (keyof View)[], render: () => void}[]} */
const watchers = [];

/** Renders now, and whenever one of the keys changes. @param {(keyof View)[]} keys @param {() => void} render */
function watch(keys, render) {
  watchers.push({ keys, render });
  render();
}

/** @param {View} changes */
function choose(changes) {
  const before = { ...view };
  Object.assign(view, changes);
  for (const { keys, render } of watchers) {
    if (keys.some(key => view[key] !== before[key])) render();
  }
}

/** @param {Route | undefined} route */
const chooseRoute = route => choose({ route, place: undefined });

/** Chooses a place and brings the map into sight. @param {Place} place @param {Route} [route] */
function showOnMap(place, route) {
  choose({ route, place });
  byId("map").scrollIntoView({ block: "nearest" });
  byId("canvas").focus({ preventScroll: true });
}

const routesInPeriod = () => plan.routes.filter(route => view.period === undefined || route.period === view.period);
