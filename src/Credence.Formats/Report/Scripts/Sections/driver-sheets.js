// The drivers' sheets, shown in place of the report as they will print: each begins a new page.

const SKETCH = { width: clamp(innerWidth - 60, 280, 680), height: 230, padding: 18 };

/** @param {Route[]} routes */
function openSheets(routes) {
  const opener = /** @type {HTMLElement} */ (document.activeElement);
  /** @param {boolean} isOpen */
  const show = isOpen => {
    byId("report").hidden = isOpen;
    byId("sheets").hidden = !isOpen;
  };

  // The sheets look like another page, so the browser's back button must lead to the plan too.
  history.pushState(null, "");
  addEventListener("popstate", () => {
    show(false);
    fill(byId("sheets"), []);
    opener.focus({ preventScroll: true });
  }, { once: true });

  const printButton = button("button.primary", "Print", () => print());
  fill(byId("sheets"), [
    html("div.sheet-bar", [
      button("button", "Back to the plan", () => history.back()),
      html("h1", routes.length === 1 ? "Driver’s sheet" : `${whole(routes.length)} drivers’ sheets`),
      printButton,
    ]),
    ...routes.map(sheet),
  ]);
  show(true);
  scrollTo(0, 0);
  printButton.focus();
}

/** @param {Route} route */
function sheet(route) {
  const title = `Route ${route.number} · ${routeName(route)}`;
  const visits = table(title, [
    VISIT_COLUMNS.order,
    plan.hasClockTimes && { title: "Time", kind: "time", cell: ({ visit }) => clock(visit.begin) },
    { title: "Stop", kind: "name", cell: ({ stop }) => [html("bdi", stop.id), detailsOf(stop), navigationLink(stop)] },
    VISIT_COLUMNS.window,
    VISIT_COLUMNS.deliver,
    VISIT_COLUMNS.collect,
    { title: "Done", kind: "tick", cell: () => html("span") },
  ], visitRowsOf(route), { batch: Infinity });

  // A table's head is repeated on each page, so a loose second page still says whose it is.
  const columns = visits.querySelectorAll("thead th").length;
  visits.querySelector("thead")?.prepend(html("tr.owner", html("td", title, { colspan: columns })));

  const aboard = route.loads.map((load, dimension) => load.start > 0 && withUnit(quantity(load.start), dimension));
  return html("article.sheet", [
    html("header", [
      html("div", [html("h2", title), plan.name && html("p.quiet", plan.name)]),
      html("p.blank", "Driver"),
      html("p.blank", "Date"),
    ]),
    facts("summary", [
      ...endsOf(route),
      ["Stops", whole(route.visits.length)],
      ["Distance", distance(route.distance)],
      ["Planned load", joinParts(...aboard)],
    ]),
    sketch(route),
    visits,
  ]);
}

/** Opens Apple's maps on Apple's devices, and Google's elsewhere. @param {Place} stop */
function navigationLink({ id, at }) {
  if (!plan.onGlobe || !at) return undefined;
  const place = `${at[1].toFixed(6)},${at[0].toFixed(6)}`;
  const href = /iPhone|iPad|Macintosh/.test(navigator.userAgent)
    ? `https://maps.apple.com/?daddr=${place}`
    : `https://www.google.com/maps/dir/?api=1&destination=${place}`;
  const label = `Navigate to ${id}`;
  return html("a.navigate", "Navigate", { href, target: "_blank", rel: "noreferrer", "aria-label": label });
}

/** The water and streets under a sketch, kept thin for the printer. @param {Streets} streets @param {Camera} camera */
function sketchBackdrop(streets, camera) {
  const { waters, lines } = streets.layers(camera);
  /** @param {Point[][]} parts */
  const outline = parts => parts.map(part => `M${part.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`)}`).join("");
  return [
    ...waters.map(rings => svg("path", { class: "water", d: outline(rings) })),
    ...lines.filter(layer => layer.namedFrom)
      .map(layer => svg("path", { d: outline(layer.lines), "stroke-width": Math.min(layer.width, 4) })),
    svg("text", { class: "credit", x: camera.width - 6, y: camera.height - 8 }, "© OpenStreetMap contributors"),
  ];
}

/** The route in black and white. @param {Route} route */
function sketch(route) {
  const { line, pins, box } = layerOf(route);
  if (pins.length === 0) return undefined;

  const camera = new Camera(box, SKETCH.width, SKETCH.height);
  camera.fit(box, SKETCH.padding);
  /** @param {Point} pixel @param {Child[]} marks */
  const at = (pixel, marks) => svg("g", { transform: `translate(${pixel})` }, marks);
  const depots = pinsOf([route.start, route.end ?? route.start].map(index => plan.depots[index]));
  const frame = { class: "sketch", viewBox: `0 0 ${SKETCH.width} ${SKETCH.height}` };
  return svg("svg", { ...frame, role: "img", "aria-label": "Sketch of the route" }, [
    ...(streets ? sketchBackdrop(streets, camera) : []),
    svg("polyline", { points: line.map(point => camera.toScreen(point)).join(" ") }),
    ...depots.map(pin =>
      at(camera.toScreen(pin.point), [svg("polygon", { points: DEPOT_SHAPE.join(" "), transform: "scale(7)" })])),
    ...numberLabels(route, camera, 14).map(({ pixel, label }) => {
      const width = Math.max(15, 5 * label.length + 5);
      return at(pixel, [svg("rect", { x: -width / 2, y: -7.5, width, height: 15, rx: 7.5 }), svg("text", {}, label)]);
    }),
  ]);
}
