// Tables that drop the columns in which nothing applies.

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: T) => Child | Child[]} cell
 * @property {string} [kind] The cells' class: "name" heads its row, and "figure" is the default.
 * @property {Node} [head] Shown in place of the title.
 */

/**
 * @template T
 * @param {string} label For screen readers.
 * @param {(Column<T> | false)[]} columns
 * @param {T[]} rows
 * @param {{batch?: number, attributes?: (row: T) => Attributes}} [options]
 */
function table(label, columns, rows, { batch = 200, attributes } = {}) {
  const shown = columns.flatMap(column => column && rows.some(row => column.cell(row)) ? [column] : []);
  const head = shown.map(({ title, head, kind = "figure" }) =>
    html(`th.${kind}`, head ? [html("span.unseen", title), head] : title, { scope: "col" }));
  const body = html("tbody");
  const more = inBatches(body, rows, batch, row => html("tr", shown.map(({ title, cell, kind = "figure" }) =>
    kind === "name"
      ? html("th.name", cell(row), { scope: "row" })
      : html(`td.${kind}`, cell(row), { "data-title": title })), attributes?.(row)));
  return html("div.table", [html("table", [html("thead", html("tr", head)), body], { "aria-label": label }), more]);
}
