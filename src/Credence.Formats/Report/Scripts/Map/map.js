// The map: keeps the canvas in step with its size, the reader's choices and the colour scheme.

const FIT_PADDING = 44;

/** How many pixels a click may miss a stop by. */
const HIT_RADIUS = 16;

class RouteMap {
  canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
  context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
  layers = plan.routes.map(layerOf);
  tiles = plan.tiles && !tilesLackReferer ? new Tiles(plan.tiles.address, () => this.redraw()) : undefined;
  unplaced = [...plan.depots, ...plan.stops].filter(place => !place.at).length;
  staysInPlace = false;
  isDue = false;

  /** @type {Scene} */
  scene = {
    layers: [],
    depots: pinsOf(plan.depots),
    leftOut: pinsOf(plan.leftOut.map(entry => plan.stops[entry.stop])),
  };

  constructor() {
    const whole = boxAround(pinsOf([...plan.depots, ...plan.stops]).map(pin => pin.point));
    this.camera = new Camera(whole, this.canvas.clientWidth, this.canvas.clientHeight);
    this.whole = whole;
    watch(["period", "route"], () => this.showRoutes());
    watch(["place"], () => this.showPlace());
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", () => this.draw());
    listenToPointers(this);
    listenToKeys(this);
  }

  showRoutes() {
    this.scene.layers = routesInPeriod().map(route => this.layers[route.number - 1]);
    this.scene.chosen = view.route && this.layers[view.route.number - 1];
    if (!this.staysInPlace) this.fit();
    this.redraw();
  }

  showPlace() {
    const point = view.place?.at && project(view.place.at);
    if (point && !this.staysInPlace && !this.camera.shows(this.camera.toScreen(point), -HIT_RADIUS)) {
      this.camera.centre = point;
    }

    // The card moves aside rather than hide its stop.
    const [x, y] = point ? this.camera.toScreen(point) : [Infinity, Infinity];
    const popup = byId("popup");
    popup.classList.toggle("right", x < popup.offsetWidth + 2 * HIT_RADIUS && y < popup.offsetHeight + 2 * HIT_RADIUS);
    this.redraw();
  }

  /** Chooses without moving the map from under the pointer. @param {View} changes */
  chooseInPlace(changes) {
    this.staysInPlace = true;
    choose(changes);
    this.staysInPlace = false;
  }

  fit() {
    const { chosen, layers } = this.scene;
    const framed = chosen ? [chosen] : layers;
    const boxes = framed.filter(layer => layer.line.length > 0).map(layer => layer.box);
    if (boxes.length === 0 || (!chosen && view.period === undefined)) boxes.push(this.whole);
    this.camera.fit(boxAround(boxes.flatMap(box => [[box.left, box.top], [box.right, box.bottom]])), FIT_PADDING);
    this.redraw();
  }

  /** @param {number} factor @param {Point} [pixel] */
  zoom(factor, pixel) {
    this.camera.zoom(factor, pixel);
    this.redraw();
  }

  /** The nearest place within reach. @param {Point} pixel @returns {{place: Place, route?: Route} | undefined} */
  placeAt(pixel) {
    const [x, y] = this.camera.toWorld(pixel);
    const { chosen, layers, depots, leftOut } = this.scene;
    /** @type {{pins: Pin[], route?: Route}[]} */
    const groups = [chosen ?? { pins: [] }, ...layers, { pins: depots }, { pins: leftOut }];
    let nearest = HIT_RADIUS / this.camera.scale;
    let found;
    for (const { pins, route } of groups) {
      for (const { place, point } of pins) {
        const away = Math.hypot(point[0] - x, point[1] - y);
        if (away < nearest) [nearest, found] = [away, { place, route }];
      }
    }
    return found;
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || (width === this.camera.width && height === this.camera.height)) return;
    Object.assign(this.camera, { width, height });
    this.fit();
    this.draw();
  }

  /** Draws once in the next frame, however many events come before it. */
  redraw() {
    if (!this.isDue) requestAnimationFrame(() => this.draw());
    this.isDue = true;
  }

  draw() {
    const { canvas, context, camera } = this;
    this.isDue = false;
    const [width, height] = [camera.width, camera.height].map(pixels => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);

    const painter = new Painter(context);
    context.fillStyle = painter.background;
    context.fillRect(0, 0, camera.width, camera.height);
    const tilesFailed = this.tiles?.draw(painter, camera);
    const lacksTiles = !this.tiles || tilesFailed;
    if (lacksTiles) drawGrid(painter, camera);
    if (lacksTiles) streets?.draw(painter, camera, this.scene);
    drawScene(painter, camera, this.scene);

    const { pixels, label } = camera.scaleBar();
    configure(fill(byId("scale"), label), { "--length": `${pixels}px` });
    const note = joinParts(
      this.scene.leftOut.length > 0 && "✖ Left out",
      this.unplaced > 0 && `Not shown: ${count(this.unplaced, "place")} without coordinates`,
      tilesFailed && "The base map did not load",
      tilesLackReferer && "The base map shows only when this page is on a web server",
      plan.onGlobe && !plan.routes.some(route => route.road) && "Straight lines, not roads",
      plan.tiles?.credit);
    fill(byId("map-note"), [note, note && openStreetMapCredit && " · ", openStreetMapCredit]);
  }
}
