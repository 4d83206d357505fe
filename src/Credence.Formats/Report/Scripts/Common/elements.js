// Builds the page. Every string becomes a text node and nothing is parsed as HTML, so users' text stays text.

/** @typedef {Node | string | false | undefined} Child What is false or undefined is left out. */
/** @typedef {Record<string, string | number | undefined | (() => void)>} Attributes */

/** @param {string} id */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** Replaces an element's content. @template {Element} T @param {T} parent @param {Child | Child[]} children */
function fill(parent, children) {
  parent.replaceChildren();
  for (const child of [children].flat()) {
    if (child) parent.append(child);
  }
  return parent;
}

/**
 * Functions listen to the event of their name. Names that begin with "--" are set as CSS properties, since the
 * content security policy forbids style attributes.
 * @template {HTMLElement | SVGElement} T @param {T} element @param {Attributes} attributes
 */
function configure(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value === undefined) continue;
    else if (name.startsWith("--")) element.style.setProperty(name, String(value));
    else element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {string} selector A tag and its classes, such as "p.quiet".
 * @param {Child | Child[]} [children]
 * @param {Attributes} [attributes]
 */
function html(selector, children, attributes = {}) {
  const [tag, ...classes] = selector.split(".");
  const element = configure(document.createElement(tag), { class: classes.join(" ") || undefined, ...attributes });
  return fill(element, children);
}

/** @param {string} tag @param {Attributes} attributes @param {Child | Child[]} [children] */
const svg = (tag, attributes, children) =>
  fill(configure(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), children);

/** @param {string} classes @param {Child | Child[]} label @param {() => void} click @param {Attributes} [attributes] */
const button = (classes, label, click, attributes) =>
  html(`button.${classes}`, label, { type: "button", click, ...attributes });

/** Shows a section under its heading. @param {string} id @param {Child[]} heading @param {Child[]} content */
function showSection(id, heading, content) {
  fill(byId(id), [html("div.card-head", heading), ...content]).hidden = false;
}

/** Names and values, less those with no value. @param {string} classes @param {[string, Child | Child[]][]} entries */
const facts = (classes, entries) => html(`dl.${classes}`, entries
  .filter(([, value]) => value)
  .map(([name, value]) => html("div", [html("dt", name), html("dd", value)])));

/**
 * Adds the first items to a list, and returns a button that adds more, so that no plan is too large to open.
 * @template T
 * @param {HTMLElement} list @param {T[]} items @param {number} batch @param {(item: T) => HTMLElement} render
 */
function inBatches(list, items, batch, render) {
  const more = button("button.more", "", () => addBatch()?.querySelector("button")?.focus());
  addBatch();
  return more;

  function addBatch() {
    const added = items.slice(list.childElementCount, list.childElementCount + batch).map(render);
    added.forEach(element => list.append(element));
    const left = items.length - list.childElementCount;
    more.textContent = `Show more (${whole(left)} not shown)`;
    more.hidden = left === 0;
    return added.at(0);
  }
}

/**
 * One of a few, as a row of radio buttons, or of many, as a drop-down list.
 * @param {string} name @param {string[]} labels @param {(index: number) => void} choose The first begins chosen.
 */
function choice(name, labels, choose) {
  if (labels.length > 8) {
    const list = /** @type {HTMLSelectElement} */ (html("select.button", labels.map(label => html("option", label))));
    return configure(list, { "aria-label": name, change: () => choose(list.selectedIndex) });
  }
  return html("div.segments", labels.map((label, index) => html("label", [
    html("input.unseen", [], { type: "radio", name, checked: index ? undefined : "", change: () => choose(index) }),
    html("span", label),
  ])), { role: "radiogroup", "aria-label": name });
}
