// Which part of the world is on the screen.

class Camera {
  /** @type {Point} */
  centre = [0, 0];

  /** Pixels to one unit of the world. */
  scale = 1;

  /** @param {Box} whole All there is to see, which bounds the zoom. @param {number} width @param {number} height */
  constructor(whole, width, height) {
    this.width = width;
    this.height = height;

    // A plan on a single spot is shown with a few streets, or one unit, around it.
    this.extent = Math.max(whole.right - whole.left, whole.bottom - whole.top) || (plan.onGlobe ? 2e-5 : 1);
  }

  /** @param {Box} box @param {number} padding In pixels. */
  fit({ left, top, right, bottom }, padding) {
    const across = (this.width - 2 * padding) / (right - left);
    const down = (this.height - 2 * padding) / (bottom - top);
    const scale = Math.min(across, down);
    this.centre = [(left + right) / 2, (top + bottom) / 2];
    this.setScale(Number.isFinite(scale) ? scale : this.height / this.extent);
  }

  /** @param {number} scale */
  setScale(scale) {
    this.scale = clamp(scale, 40 / this.extent, plan.onGlobe ? 2 ** 29 : 1e7 / this.extent);
  }

  /** Moves the picture by so many pixels. @param {number} right @param {number} down */
  pan(right, down) {
    this.centre = [this.centre[0] - right / this.scale, this.centre[1] - down / this.scale];
  }

  /** @param {number} factor @param {Point} [pixel] Stays where it is. */
  zoom(factor, pixel = [this.width / 2, this.height / 2]) {
    const anchor = this.toWorld(pixel);
    this.setScale(this.scale * factor);
    const [x, y] = this.toScreen(anchor);
    this.pan(pixel[0] - x, pixel[1] - y);
  }

  /** @param {Point} point @returns {Point} */
  toScreen([x, y]) {
    return [(x - this.centre[0]) * this.scale + this.width / 2, (y - this.centre[1]) * this.scale + this.height / 2];
  }

  /** @param {Point} pixel @returns {Point} */
  toWorld([x, y]) {
    return [(x - this.width / 2) / this.scale + this.centre[0], (y - this.height / 2) / this.scale + this.centre[1]];
  }

  /** The part of the world in sight. */
  viewport() {
    return boxAround([this.toWorld([0, 0]), this.toWorld([this.width, this.height])]);
  }

  /** @param {Point} pixel @param {number} [border] How far outside the screen still counts. */
  shows([x, y], border = 12) {
    return x > -border && y > -border && x < this.width + border && y < this.height + border;
  }

  /** A round length of at most 120 pixels. */
  scaleBar() {
    const perPixel = worldUnitLength(this.centre[1]) / this.scale;
    const length = roundStep(120 * perPixel);
    const metric = length < 1 ? `${quantity(length * 1000)} m` : `${quantity(length)} km`;
    return { pixels: length / perPixel, label: plan.onGlobe ? metric : quantity(length) };
  }
}
