// Bars along a time axis: a whole route on one track, or one visit on each.

const TICK_MINUTES = [5, 10, 15, 30, 60, 120, 180, 360, 720];
const MOST_TICKS = 8;

/** More visits than this would blur into one bar. */
const MOST_VISITS_ON_TRACK = 400;

class Timeline {
  /** An axis that holds all the routes. @param {Route[]} routes */
  constructor(routes) {
    const first = least(routes.map(route => route.departure));
    const last = most(routes.flatMap(route => [route.finish, ...route.visits.map(visit => visit.range?.[1] ?? first)]));
    const length = Math.max(last - first, 20);
    this.from = Math.max(0, first - length * 0.04);
    this.to = first + length * 1.04;
    const step = TICK_MINUTES.find(minutes => length / minutes <= MOST_TICKS) ?? 60 * roundStep(length / 180);
    this.ticks = multiples(step, this.from, this.to);
    this.grid = { "--first": this.share(this.ticks[0]), "--step": step / (this.to - this.from) };
  }

  /** @param {number} time */
  share(time) {
    return clamp((time - this.from) / (this.to - this.from), 0, 1);
  }

  axis() {
    const labels = this.ticks.map(tick => html("span", clock(tick), { "--from": this.share(tick) }));
    return html("div.axis", labels, { "aria-hidden": "true" });
  }

  /** @param {string} kind @param {number} from @param {number} to @param {string} [title] */
  bar(kind, from, to, title) {
    return html(`span.${kind}`, [], { "--from": this.share(from), "--to": this.share(to), title });
  }

  /** The figures beside a track say the same in words. @param {Child[]} bars */
  track(bars) {
    return html("div.track", bars, { ...this.grid, "aria-hidden": "true" });
  }

  /** @param {Route} route */
  routeTrack(route) {
    const visits = route.visits.length > MOST_VISITS_ON_TRACK ? [] : route.visits;
    return this.track([
      this.bar("drive", route.departure, route.finish),
      ...visits.flatMap(visit => this.visitBars(visit)),
    ]);
  }

  /** @param {Visit} visit @param {number} departure When the vehicle left the place before. */
  visitTrack(visit, departure) {
    const stop = stopOf(visit);
    return this.track([
      windowOf(stop) && this.bar("window", stop.from ?? -Infinity, stop.to ?? Infinity),
      this.bar("drive", departure, visit.arrival),
      ...this.visitBars(visit),
      visit.range && this.bar("range", ...visit.range),
    ]);
  }

  /** @param {Visit} visit */
  visitBars(visit) {
    const title = joinParts(stopOf(visit).id, clockRange(visit.begin, visit.end), missed(visit));
    return [
      waiting(visit) && this.bar("wait", visit.arrival, visit.begin, `Waits ${waiting(visit)}`),
      this.bar(missed(visit) ? "service.missed" : "service", visit.begin, visit.end, title),
    ];
  }
}

/** A key to the bars that these visits have. @param {Visit[]} visits @param {{inFull: boolean}} options */
function timelineKey(visits, { inFull }) {
  /** @type {[string, string, boolean][]} */
  const entries = [
    ["drive", "Driving", true],
    ["service", "At the stop", true],
    ["wait", "Waiting", visits.some(waiting)],
    ["service.missed", "Outside its window", visits.some(missed)],
    ["window", "Window", inFull && visits.some(visit => windowOf(stopOf(visit)))],
    ["range", "Begins here on 9 days in 10", inFull && visits.some(visit => visit.range)],
  ];
  return html("div.key", entries.map(([kind, name, applies]) =>
    applies && html("span", [html("span.track", html(`span.${kind}`)), name])), { "aria-hidden": "true" });
}
