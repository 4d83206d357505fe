// A sweep's levels: cost against risk as a chart, and in figures.

const CHART = { height: 360, left: 60, right: 28, top: 30, bottom: 46 };
const RISK_TICKS = [0, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 1];

/** The pixels that the label of a tick needs. */
const TICK_WIDTH = 36;

/** @typedef {{name: string, axis: string, of: (level: Level) => number}} Risk */

/** @type {Risk[]} */
const RISKS = [
  { name: "Extra trips", axis: "Routes that need an extra trip", of: level => level.extraTrip },
  { name: "Late visits", axis: "Visits that are late", of: level => 1 - level.onTime },
];

function renderSweep() {
  const levels = plan.sweep ?? [];
  const best = levels.find(level => level.recommended);
  if (!best) return;

  const present = RISKS.filter(risk => levels.some(level => risk.of(level) > 0))
    .sort((a, b) => most(levels.map(b.of)) - most(levels.map(a.of)));
  let risk = present.at(0) ?? RISKS[0];
  const chart = html("div.chart");
  const draw = () => chart.clientWidth > 0 && fill(chart, sweepChart(levels, risk, chart.clientWidth));
  new ResizeObserver(draw).observe(chart);

  showSection("sweep", [
    html("div", [
      html("h2", "Cost against risk"),
      html("p.quiet", recommendation(best, levels)),
    ]),
    present.length > 1 && choice("Risk", present.map(each => each.name), index => {
      risk = present[index];
      draw();
    }),
  ], [html("div.sweep", [chart, sweepTable(levels)])]);
}

/** @param {Level} best @param {Level[]} levels */
function recommendation(best, levels) {
  const cheaper = levels.filter(level => level.expectedCost < best.expectedCost - 0.005);
  const faults = [
    cheaper.some(level => level.leftOut === best.leftOut) && "miss time limits too often",
    cheaper.some(level => level.leftOut > best.leftOut) && "leave more stops out",
  ].filter(Boolean);
  return `Recommended: credibility ${best.credibility}, expected to cost ${money(best.expectedCost)}. `
    + (faults.length > 0 ? `The cheaper levels ${faults.join(" or ")}. ` : "")
    + `The routes below are planned at ${plan.credibility}.`;
}

/** @param {Level[]} levels */
const sweepTable = levels => table("Levels", [
  {
    title: "Credibility",
    kind: "name",
    cell: level => [String(level.credibility), level.recommended && html("small", " recommended")],
  },
  { title: "Vehicles", cell: level => whole(level.vehicles) },
  { title: "Planned", cell: level => money(level.plannedCost) },
  { title: "Expected", cell: level => money(level.expectedCost) },
  hasCapacity && { title: "Extra trip", cell: level => chance(level.extraTrip) },
  hasWindows && { title: "On time", cell: level => chance(level.onTime) },
  { title: "Left out", cell: level => level.leftOut > 0 && warning(count(level.leftOut, "stop")) },
], levels, { attributes: level => ({ class: level.recommended ? "recommended" : undefined }) });

/** @param {Level[]} levels @param {Risk} risk @param {number} width */
function sweepChart(levels, risk, width) {
  const { height, left, top } = CHART;
  const [right, bottom] = [width - CHART.right, height - CHART.bottom];
  const costs = levels.flatMap(level => [level.plannedCost, level.expectedCost]);
  const room = (most(costs) - least(costs) || most(costs) || 1) * 0.08;
  const [cheapest, dearest] = [least(costs) - room, most(costs) + room];
  const riskiest = RISK_TICKS.find(tick => tick > 0 && tick >= most(levels.map(risk.of))) ?? 1;

  // The levels worth choosing among crowd near no risk, so the axis is stretched there.
  /** @param {number} share */
  const x = share => left + 28 + (right - left - 28) * Math.sqrt(Math.max(0, share) / riskiest);
  /** @param {number} cost */
  const y = cost => bottom - (bottom - top) * (cost - cheapest) / (dearest - cheapest);
  /** @param {"plannedCost" | "expectedCost"} cost */
  const series = cost => svg("g", { class: cost }, [
    svg("polyline", { points: levels.map(level => [x(risk.of(level)), y(level[cost])]).join(" ") }),
    ...levels.map(level => svg("circle", { cx: x(risk.of(level)), cy: y(level[cost]), r: 4 })),
  ]);

  const ticks = RISK_TICKS.filter(tick => tick <= riskiest).reduceRight(
    (kept, tick) => x(kept[0]) - x(tick) > TICK_WIDTH || tick === 0 ? [tick, ...kept] : kept, [riskiest]);
  const label = `Cost against ${risk.name.toLowerCase()} at each credibility. The table gives the figures.`;
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label }, [
    ...multiples(roundStep((dearest - cheapest) / 4), cheapest, dearest).flatMap(cost => [
      svg("path", { class: "rule", d: `M${left} ${y(cost)}H${right}` }),
      svg("text", { x: left - 8, y: y(cost) + 4, "text-anchor": "end" }, quantity(cost)),
    ]),
    ...ticks.flatMap(tick => [
      svg("path", { class: "rule", d: `M${x(tick)} ${top}V${bottom}` }),
      svg("text", { x: x(tick), y: bottom + 17, "text-anchor": "middle" }, chance(tick)),
    ]),
    svg("text", { x: (left + right) / 2, y: height - 6, "text-anchor": "middle" }, risk.axis),
    svg("text", { x: left, y: 14 }, [svg("tspan", { class: "accent" }, "● Expected cost"), "\u2003○ Planned cost"]),
    series("plannedCost"),
    series("expectedCost"),
    ...levelLabels(levels, (level, cost) => [x(risk.of(level)), y(cost)], width),
  ]);
}

/**
 * Names each point that has room, beginning with the recommended one.
 * @param {Level[]} levels @param {(level: Level, cost: number) => Point} pointOf @param {number} width
 */
function levelLabels(levels, pointOf, width) {
  const taken = levels.flatMap(level =>
    [level.plannedCost, level.expectedCost].map(cost => boxAt(pointOf(level, cost), 8, 8)));
  return levels.toSorted((a, b) => Number(b.recommended) - Number(a.recommended)).flatMap(level => {
    const [x, y] = pointOf(level, level.expectedCost);
    const text = joinParts(
      String(level.credibility), level.recommended && "recommended", level.leftOut > 0 && `${level.leftOut} left out`);
    const [length, gap] = [6.8 * text.length, level.recommended ? 14 : 8];
    const aside = gap + length / 2;
    const places = [[aside, -8], [0, -gap - 6], [-aside, 0], [0, gap + 6], [aside, 8], [aside, -gap - 6]]
      .map(([across, down]) => boxAt([x + across, y + down], length, 12))
      .filter(box => box.left > CHART.left - 6 && box.right < width);
    const box = places.find(box => !taken.some(other => overlap(box, other)))
      ?? (level.recommended ? places.at(0) : undefined);
    if (box) taken.push(box);
    return [
      level.recommended && svg("circle", { class: "ring", cx: x, cy: y, r: 9 }),
      box && svg("text", { class: level.recommended ? "level best" : "level", x: box.left, y: box.bottom - 2 }, text),
    ];
  });
}
