// What the plan leaves out, and what it breaks.

function renderLeftOut() {
  if (plan.leftOut.length === 0) return;

  /** Ordered by how much they need the planner. @param {Plan["leftOut"][number]} entry */
  const urgency = entry => !entry.required ? 2 : entry.impossible ? 0 : 1;
  const kinds = ["Impossible for any vehicle", "Not in this plan", "Optional"];
  showSection("left-out", [html("h2", `${count(plan.leftOut.length, "stop")} left out`)], [
    table("Stops left out", [
      { title: "Stop", kind: "name", cell: ({ stop }) => [placeLink(plan.stops[stop]), detailsOf(plan.stops[stop])] },
      { title: "Kind", kind: "words", cell: entry => entry.required ? warning(kinds[urgency(entry)]) : kinds[2] },
      { title: "Reason", kind: "prose", cell: entry => `${capitalized(entry.message)}.` },
    ], plan.leftOut.toSorted((a, b) => urgency(a) - urgency(b)), { batch: 25 }),
  ]);
}

function renderViolations() {
  if (plan.violations.length === 0) return;

  showSection("broken", [html("h2", warning(`${count(plan.violations.length, "rule")} broken`))], [
    table("Broken rules", [
      { title: "Where", kind: "name", cell: ({ route }) => route ? `Route ${route}` : "A route that is not shown" },
      { title: "What happens", kind: "prose", cell: entry => `${capitalized(entry.message)}.` },
    ], plan.violations, { batch: 10 }),
  ]);
}
