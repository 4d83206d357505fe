// The foot of the page: what the figures mean, for those that this plan has.

function renderGlossary() {
  const { simulation } = plan;
  const parts = Object.entries(plan.costParts).map(([name, cost]) => `${name} ${money(cost)}`).join(" + ");
  const simulated = simulation
    && [simulation.expectedCost, simulation.costP95].some(cost => money(cost) !== money(plan.cost))
    ? ` As driven, with any extra trips, it averages ${money(simulation.expectedCost)}, `
      + `and stays within ${money(simulation.costP95)} on 19 days in 20.`
    : "";
  byId("glossary").replaceWith(facts("glossary", [
    ["Cost", parts && `${capitalized(parts)}.${simulated}`],
    ["Credibility", plan.hasEstimates
      && "How far towards their highs the estimates are taken: 0.5 is all likely, 1 all high. It is not a "
      + `probability. Planned times and loads are at ${plan.credibility}, and a route “holds to” the highest level `
      + "at which it keeps its limits."],
    ["Margin", plan.routes.some(route => tightestMargin(route) !== undefined)
      && "The time to spare before a window closes or the route must end. For a whole route, the least of these."],
    ["On time", simulation && hasWindows && "The share of simulated visits that begin before their window closes."],
    ["Extra trip", simulation && hasCapacity
      && "The chance that a vehicle runs out of goods or room, and must go back to its depot before it can finish."],
  ]));
}
