// The plan, as ReportData.cs writes it. Times are minutes and chances run from 0 to 1.
// A key that does not apply is absent.

/** @typedef {[number, number]} Point x and y, or longitude and latitude. */
/** @typedef {number | [low: number, likely: number, high: number]} Estimate */

/**
 * @typedef {object} Place A depot or a stop. Only stops have the keys after `to`.
 * @property {string} id
 * @property {Point} [at]
 * @property {number} [from] When its window opens.
 * @property {number} [to] When its window closes.
 * @property {Estimate[]} [delivery] By dimension.
 * @property {Estimate[]} [pickup] By dimension.
 * @property {[name: string, value: string][]} [details] The user's own columns.
 */

/**
 * @typedef {object} Visit
 * @property {number} stop An index into the plan's stops.
 * @property {number} distance From the place before.
 * @property {number} arrival
 * @property {number} begin
 * @property {number} end
 * @property {number} [margin]
 * @property {number} [early]
 * @property {number} [late]
 * @property {number[]} load What is aboard on leaving, by dimension.
 * @property {number} [onTime]
 * @property {[number, number]} [range] Service begins within it on nine days in ten.
 */

/**
 * @typedef {object} Route
 * @property {number} number Counts from 1.
 * @property {string} vehicle
 * @property {string} [period]
 * @property {number} start An index into the plan's depots.
 * @property {number} [end] Absent if the route ends at its last stop.
 * @property {number} departure
 * @property {number} finish
 * @property {number} [margin] At the finish.
 * @property {number} distance
 * @property {number} cost
 * @property {number} credibility The highest at which it keeps its limits.
 * @property {{start: number, peak: number, capacity?: number}[]} loads By dimension.
 * @property {number} [extraTrip]
 * @property {number} [overtime]
 * @property {Visit[]} visits
 * @property {Point[]} [road]
 */

/**
 * @typedef {object} Level One credibility of a sweep.
 * @property {number} credibility
 * @property {boolean} recommended
 * @property {number} vehicles
 * @property {number} plannedCost
 * @property {number} expectedCost
 * @property {number} extraTrip
 * @property {number} onTime
 * @property {number} leftOut
 */

/** @typedef {{frame: string} & Record<string, string | string[]>} Backdrop Encoded shapes, by their kind. */

/** @typedef {{share: number, low: number, high: number, held: number, total: number}} Rate */

/**
 * @typedef {object} Outcome How one way of planning fared in a backtest.
 * @property {number} [serviceLevel]
 * @property {number} [padding]
 * @property {number} [paddingAsSafe]
 * @property {Rate} achieved
 * @property {Rate} [loads]
 * @property {Rate} [hours]
 * @property {Rate} [windows]
 * @property {Rate} [tightestWindows]
 * @property {number} routes
 * @property {number} leftOut
 * @property {number} distance
 * @property {number} cost
 */

/**
 * @typedef {object} Plan
 * @property {string} [name]
 * @property {number} credibility
 * @property {number} [serviceLevel]
 * @property {boolean} hasEstimates
 * @property {boolean} hasClockTimes
 * @property {boolean} inKilometres
 * @property {boolean} onGlobe
 * @property {string[]} dimensions
 * @property {string[]} periods
 * @property {number} cost
 * @property {Record<string, number>} costParts
 * @property {Place[]} depots
 * @property {Place[]} stops
 * @property {Route[]} routes
 * @property {{stop: number, required: boolean, impossible: boolean, message: string}[]} leftOut
 * @property {{route?: number, message: string}[]} violations
 * @property {{place: string, message: string}[]} warnings
 * @property {number} unplacedOrders Rows of the order list that are not in the problem.
 * @property {{days: number, expectedCost: number, costP95: number, caveat?: string}} [simulation]
 * @property {Level[]} [sweep]
 * @property {{every: string, dates: string[], visits: number, levels: Outcome[], paddings: Outcome[]}} [backtest]
 * @property {{address: string, credit?: string, isOpenStreetMap: boolean}} [tiles]
 * @property {Backdrop} [backdrop]
 */

/** @type {Plan} */
const plan = JSON.parse(document.getElementById("data")?.textContent ?? "");

const hasWindows = plan.stops.some(stop => stop.to !== undefined);
const hasCapacity = plan.routes.some(route => route.loads.some(load => load.capacity !== undefined));
const hasMap = plan.stops.some(stop => stop.at);

/** @param {Visit} visit */
const stopOf = visit => plan.stops[visit.stop];

/** The depots and stops of a route, in driving order. @param {Route} route */
const placesOf = route => [
  plan.depots[route.start], ...route.visits.map(stopOf), ...(route.end === undefined ? [] : [plan.depots[route.end]]),
];

/** The least margin at any window or at the finish; undefined without time limits. @param {Route} route */
function tightestMargin(route) {
  const tightest = least([route, ...route.visits].map(each => each.margin ?? Infinity));
  return tightest === Infinity ? undefined : tightest;
}

/** The share of visits that are on time; undefined unless simulated with windows. @param {Route[]} routes */
const onTimeShare = routes =>
  plan.simulation && hasWindows
    ? mean(routes.flatMap(route => route.visits).map(visit => visit.onTime ?? 1))
    : undefined;

/** The share of routes that need an extra trip; undefined unless simulated with capacities. @param {Route[]} routes */
const extraTripShare = routes =>
  plan.simulation && hasCapacity ? mean(routes.map(route => route.extraTrip ?? 0)) : undefined;
