// A backtest: what was promised against what was achieved, and what it cost beside flat padding.

/** @typedef {{name: string, of: (outcome: Outcome) => Rate | undefined}} Promised */

/** @type {Promised[]} */
const PROMISES = [
  { name: "No extra trip", of: outcome => outcome.loads },
  { name: "Tightest window met", of: outcome => outcome.tightestWindows },
  { name: "All windows met", of: outcome => outcome.windows },
  { name: "No overtime", of: outcome => outcome.hours },
];

function renderBacktest() {
  if (!plan.backtest) return;
  const { every, dates, visits, levels, paddings } = plan.backtest;
  const present = PROMISES.filter(promise => promise.of(levels[0]))
    .sort((a, b) => (a.of(levels[0])?.share ?? 1) - (b.of(levels[0])?.share ?? 1));
  let promise = present.at(0) ?? { name: "Held", of: outcome => outcome.achieved };
  const [kept, paid] = [html("div.chart"), html("div.chart")];
  const draw = () => {
    if (kept.clientWidth === 0) return;
    fill(kept, promiseChart(levels, promise, kept.clientWidth));
    fill(paid, paddingChart(levels, paddings, promise, paid.clientWidth));
  };
  new ResizeObserver(draw).observe(kept);

  showSection("backtest", [
    html("div", [
      html("h2", "Promised against achieved"),
      html("p.quiet", `${count(dates.length, every)} from ${dates[0]}, with ${count(visits, "visit")}. Each was `
        + "planned from earlier records only, and driven on what really happened. "
        + `The other figures and the routes are those of the last ${every}.`),
    ]),
    present.length > 1 && choice("Promise", present.map(each => each.name), index => {
      promise = present[index];
      draw();
    }),
  ], [html("div.sweep", [kept, paid]), outcomeTable(levels, paddings, present)]);
}

/** @param {Outcome[]} levels @param {Outcome[]} paddings @param {Promised[]} promises */
function outcomeTable(levels, paddings, promises) {
  const asSafe = paddings.filter(each => each.padding && levels.some(level => level.paddingAsSafe === each.padding));
  /** @param {Outcome} outcome */
  const name = ({ serviceLevel, padding }) => serviceLevel !== undefined ? `Service level ${serviceLevel}`
    : padding ? `Averages + ${whole(100 * padding)}%` : "Averages";
  /** @param {Outcome} outcome */
  const rivals = ({ padding }) => levels.filter(level => padding !== undefined && level.paddingAsSafe === padding)
    .map(level => level.serviceLevel).join(", ");
  /** @param {Rate | undefined} rate */
  const figures = rate => rate && [chance(rate.share), html("small", ` ${chance(rate.low)} to ${chance(rate.high)}`)];
  return table("Ways of planning", [
    {
      title: "Planned by",
      kind: "name",
      cell: each => [name(each), rivals(each) && html("small", ` as safe as ${rivals(each)}`)],
    },
    ...promises.map(({ name, of }) => ({ title: name, cell: (/** @type {Outcome} */ each) => figures(of(each)) })),
    { title: "Routes", cell: each => whole(each.routes) },
    { title: "Distance", cell: each => distance(each.distance) },
    { title: "Cost as driven", cell: each => money(each.cost) },
    { title: "Left out", cell: each => each.leftOut > 0 && warning(count(each.leftOut, "visit")) },
  ], [...levels, paddings[0], ...asSafe]);
}

/** @param {Outcome[]} levels @param {Promised} promise @param {number} width */
function promiseChart(levels, promise, width) {
  const points = levels.map(level => ({ promised: level.serviceLevel ?? 0, ...promise.of(level) ?? level.achieved }));
  const lowest = Math.max(0, least(points.flatMap(point => [point.promised, point.low])) - 0.03);
  const { x, y, axes } = shareChart(width, lowest, [lowest, 1], share => chance(share) ?? "", "Promised");
  const label = `${promise.name}: achieved against promised. The table gives the figures.`;
  return svg("svg", { viewBox: `0 0 ${width} ${CHART.height}`, role: "img", "aria-label": label }, [
    ...axes,
    svg("text", { x: CHART.left, y: 14 },
      [svg("tspan", { class: "accent" }, "● Achieved, with its 95% interval"), "\u2003╌ As promised"]),
    svg("g", { class: "plannedCost" }, svg("polyline", { points: [[x(lowest), y(lowest)], [x(1), y(1)]].join(" ") })),
    ...points.flatMap(({ promised, share, low, high }) => [
      svg("g", { class: "expectedCost" }, [
        svg("path", { d: `M${x(promised)} ${y(low)}V${y(high)}m-4 0h8M${x(promised) - 4} ${y(low)}h8` }),
        svg("circle", { cx: x(promised), cy: y(share), r: 4 }),
      ]),
      svg("text", { class: "level", x: x(promised) - 9, y: y(share) + 4, "text-anchor": "end" }, chance(share)),
    ]),
  ]);
}

/** @param {Outcome[]} levels @param {Outcome[]} paddings @param {Promised} promise @param {number} width */
function paddingChart(levels, paddings, promise, width) {
  /** @param {Outcome} outcome */
  const shareOf = outcome => (promise.of(outcome) ?? outcome.achieved).share;
  const all = [...levels, ...paddings];
  const costs = all.map(outcome => outcome.cost);
  const room = (most(costs) - least(costs) || most(costs) || 1) * 0.08;
  const lowest = Math.max(0, least(all.map(shareOf)) - 0.03);
  const { x, y, axes } = shareChart(width, lowest, [least(costs) - room, most(costs) + room], quantity, "Achieved");
  /** @param {Outcome} outcome @returns {Point} */
  const at = outcome => [x(shareOf(outcome)), y(outcome.cost)];
  /** @param {string} look @param {Outcome[]} outcomes */
  const series = (look, outcomes) => svg("g", { class: look }, [
    svg("polyline", { points: outcomes.map(at).join(" ") }),
    ...outcomes.map(at).map(([cx, cy]) => svg("circle", { cx, cy, r: 4 })),
  ]);
  /** @param {Outcome} outcome @param {string} text @param {string} anchor */
  const name = (outcome, text, anchor) =>
    svg("text", { class: "level", x: at(outcome)[0] - 7, y: at(outcome)[1] - 9, "text-anchor": anchor }, text);
  const label = "Cost against the share achieved, by service level and by flat padding. The table gives the figures.";
  return svg("svg", { viewBox: `0 0 ${width} ${CHART.height}`, role: "img", "aria-label": label }, [
    ...axes,
    svg("text", { x: CHART.left, y: 14 },
      [svg("tspan", { class: "accent" }, "● Cost by service level"), "\u2003○ By flat padding"]),
    series("plannedCost", paddings),
    series("expectedCost", levels),
    name(paddings[0], "Averages", "start"),
    ...levels.map(level => name(level, String(level.serviceLevel), "end")),
  ]);
}

/**
 * The scales and axes of a chart that has shares up to 100% along its foot.
 * @param {number} width @param {number} lowest The first share. @param {[number, number]} range Of the other axis.
 * @param {(value: number) => string} format For the other axis. @param {string} title Of the shares.
 */
function shareChart(width, lowest, [from, to], format, title) {
  const { height, left, top } = CHART;
  const [right, bottom] = [width - CHART.right, height - CHART.bottom];
  /** @param {number} share */
  const x = share => left + (right - left) * (share - lowest) / (1 - lowest);
  /** @param {number} value */
  const y = value => bottom - (bottom - top) * (value - from) / (to - from);
  /** @param {number} low @param {number} high */
  const ticks = (low, high) =>
    multiples(roundStep((high - low) / 3), low, high + EPSILON).map(tick => Number(tick.toPrecision(12)));
  const axes = [
    ...ticks(from, to).flatMap(value => [
      svg("path", { class: "rule", d: `M${left} ${y(value)}H${right}` }),
      svg("text", { x: left - 8, y: y(value) + 4, "text-anchor": "end" }, format(value)),
    ]),
    ...ticks(lowest, 1).flatMap(share => [
      svg("path", { class: "rule", d: `M${x(share)} ${top}V${bottom}` }),
      svg("text", { x: x(share), y: bottom + 17, "text-anchor": "middle" }, chance(share)),
    ]),
    svg("text", { x: (left + right) / 2, y: height - 6, "text-anchor": "middle" }, title),
  ];
  return { x, y, axes };
}
