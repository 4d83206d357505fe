// Where the input may not mean what the planner intended.

function renderWarnings() {
  if (plan.warnings.length === 0) return;

  const list = html("ul.warnings");
  const more = inBatches(list, plan.warnings, 5, ({ place, message }) =>
    html("li", [place && html("strong", `${place}: `), message]));
  const title = warning(`${count(plan.warnings.length, "warning")} about the input`);
  showSection("warnings", [html("h2", title)], [list, more]);
}
