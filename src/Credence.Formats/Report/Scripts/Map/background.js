// What lies under the routes: a grid as wide as the scale bar, or the tiles of the user's base map.

const TILE_PIXELS = 256;
const DEEPEST_TILE_LEVEL = 19;
const MOST_TILES_KEPT = 400;

/** OpenStreetMap refuses requests with no Referer, and a page opened from disk sends none. */
const tilesLackReferer = plan.tiles?.isOpenStreetMap && !location.protocol.startsWith("http");

const openStreetMapCredit = (plan.backdrop || plan.tiles?.isOpenStreetMap) &&
  html("a", "© OpenStreetMap contributors", { href: "https://www.openstreetmap.org/copyright" });

/** @param {Painter} painter @param {Camera} camera */
function drawGrid(painter, camera) {
  const { width, height } = camera;
  const step = camera.scaleBar().pixels;
  const [x0, y0] = camera.toScreen(project([referenceLongitude, plan.depots[0].at?.[1] ?? 0]));
  painter.stroke([
    ...multiples(step, -x0, width - x0).map(x => /** @type {Point[]} */ ([[x0 + x, 0], [x0 + x, height]])),
    ...multiples(step, -y0, height - y0).map(y => /** @type {Point[]} */ ([[0, y0 + y], [width, y0 + y]])),
  ], painter.colour("--grid"), 1);
}

class Tiles {
  /** By address, the least recently drawn first. @type {Map<string, HTMLImageElement>} */
  images = new Map();

  /** @param {string} address Holds {z}, {x} and {y}. @param {() => void} redraw */
  constructor(address, redraw) {
    this.address = address;
    this.redraw = redraw;
  }

  /**
   * Draws the tiles that have come, and tells whether any has failed to.
   * @param {Painter} painter @param {Camera} camera
   */
  draw({ context, style }, camera) {
    const level = clamp(Math.round(Math.log2(camera.scale / TILE_PIXELS)), 0, DEEPEST_TILE_LEVEL);
    const across = 2 ** level;
    const { left, top, right, bottom } = camera.viewport();
    let anyFailed = false;

    // Paled, so that the routes stand out.
    context.globalAlpha = Number(style.getPropertyValue("--tile-opacity"));
    for (const row of multiples(1, Math.max(0, Math.floor(top * across)), Math.min(across - 1, bottom * across))) {
      for (const column of multiples(1, Math.floor(left * across), right * across)) {
        const image = this.image(level, (column % across + across) % across, row);
        const [x0, y0] = camera.toScreen([column / across, row / across]).map(Math.round);
        const [x1, y1] = camera.toScreen([(column + 1) / across, (row + 1) / across]).map(Math.round);
        if (image.complete && image.naturalWidth > 0) context.drawImage(image, x0, y0, x1 - x0, y1 - y0);
        else anyFailed ||= image.complete;
      }
    }
    context.globalAlpha = 1;
    return anyFailed;
  }

  /** @param {number} z @param {number} x @param {number} y */
  image(z, x, y) {
    const src = this.address.replaceAll("{z}", `${z}`).replaceAll("{x}", `${x}`).replaceAll("{y}", `${y}`);
    const image = this.images.get(src) ?? configure(new Image(), { load: this.redraw, error: this.redraw, src });
    this.images.delete(src);
    this.images.set(src, image);
    if (this.images.size > MOST_TILES_KEPT) this.images.delete([...this.images.keys()][0]);
    return image;
  }
}
