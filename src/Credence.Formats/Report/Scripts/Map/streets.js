// The streets, water and place names that came with the plan. Each kind appears from a zoom level of its own.

/** @typedef {{name: string, line: Point[], box: Box}} Shape */

/**
 * In the order of drawing. `from` is a zoom level as web maps count them, and `metres` a width on the ground, which
 * is never drawn thinner than `pixels`.
 */
const LINE_STYLES = [
  { kind: "Stream", from: 13, colour: "--water", metres: 3, pixels: 1 },
  { kind: "River", from: 8, colour: "--water", metres: 12, pixels: 1.5 },
  { kind: "Ferry", from: 9, colour: "--street", metres: 0, pixels: 1, dashes: [5, 5] },
  { kind: "Railway", from: 11, colour: "--main-road", metres: 0, pixels: 1, dashes: [7, 4] },
  { kind: "Lane", from: 14, colour: "--street", metres: 2.5, pixels: 0.6, namedFrom: 17 },
  { kind: "Street", from: 12, colour: "--street", metres: 6, pixels: 0.7, namedFrom: 15.5 },
  { kind: "MinorRoad", from: 10, colour: "--street", metres: 8, pixels: 1.2, namedFrom: 15 },
  { kind: "MainRoad", from: 7, colour: "--main-road", metres: 11, pixels: 1.6, namedFrom: 14 },
  { kind: "Motorway", from: 0, colour: "--main-road", metres: 14, pixels: 2.4, namedFrom: 14 },
];

/** The larger claim their room first. */
const PLACE_STYLES = [
  { kind: "City", from: 0, size: 14 },
  { kind: "Town", from: 9, size: 12.5 },
  { kind: "Village", from: 11, size: 11.5 },
  { kind: "Hamlet", from: 13.5, size: 10.5 },
];

const MOST_STREET_NAMES = 60;

/** Reads a line in the encoded polyline format, and the name after it. @param {string} text @returns {Shape} */
function decodeShape(text) {
  const end = text.includes(" ") ? text.indexOf(" ") : text.length;
  let index = 0;
  const step = () => {
    let bits = 0;
    for (let shift = 0, digit = 32; digit >= 32; shift += 5) {
      digit = text.charCodeAt(index++) - 63;
      bits |= (digit & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  };
  const line = [];
  for (let latitude = 0, longitude = 0; index < end;) {
    latitude += step();
    longitude += step();
    line.push(project([longitude / 1e5, latitude / 1e5]));
  }
  return { name: text.slice(end + 1), line, box: boxAround(line) };
}

class Streets {
  /** A kind is decoded when it is first drawn. @type {Map<string, Shape[]>} */
  decoded = new Map();

  /** @param {Backdrop} backdrop */
  constructor(backdrop) {
    this.backdrop = backdrop;
    this.frame = decodeShape(backdrop.frame).box;
  }

  /** The shapes of a kind that are in sight. @param {string} kind @param {Camera} camera */
  visible(kind, camera) {
    if (!this.decoded.has(kind)) this.decoded.set(kind, [this.backdrop[kind] ?? []].flat().map(decodeShape));
    const viewport = camera.viewport();
    return (this.decoded.get(kind) ?? []).filter(shape => overlap(shape.box, viewport));
  }

  /** What is to be seen of the water and of each kind of line, in pixels. @param {Camera} camera */
  layers(camera) {
    const pixelsPerMetre = camera.scale / (1000 * worldUnitLength(camera.centre[1]));
    /** @param {string} kind */
    const linesOf = kind => this.visible(kind, camera).map(({ line }) => thinned(line, camera));
    return {
      waters: [linesOf("Sea"), linesOf("Lake")],
      lines: LINE_STYLES.filter(style => zoomLevel(camera) >= style.from).map(style =>
        ({ ...style, width: clamp(style.metres * pixelsPerMetre, style.pixels, 26), lines: linesOf(style.kind) })),
    };
  }

  /**
   * Beyond the frame the grid stays in sight, so that no one takes it for empty land.
   * @param {Painter} painter @param {Camera} camera @param {Scene} scene
   */
  draw(painter, camera, scene) {
    const { context } = painter;
    const [left, top] = camera.toScreen([this.frame.left, this.frame.top]);
    const [right, bottom] = camera.toScreen([this.frame.right, this.frame.bottom]);
    const { waters, lines } = this.layers(camera);
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    context.fillStyle = painter.background;
    context.fillRect(0, 0, camera.width, camera.height);
    waters.forEach(rings => painter.fill(rings, painter.colour("--water")));
    for (const layer of lines) {
      context.setLineDash(layer.dashes ?? []);
      painter.stroke(layer.lines, painter.colour(layer.colour), layer.width);
    }
    context.setLineDash([]);
    this.drawNames(new Painter(context), camera, scene);
    context.restore();
  }

  /**
   * They lie under the plan, and keep clear of its stops where those are few enough to be labelled.
   * @param {Painter} painter @param {Camera} camera @param {Scene} scene
   */
  drawNames(painter, camera, { chosen, layers, depots }) {
    const { context } = painter;
    const pins = [...depots, ...(chosen ? [chosen] : layers).flatMap(layer => layer.pins)];
    const stops = pins.map(pin => camera.toScreen(pin.point)).filter(pixel => camera.shows(pixel));
    if (stops.length <= MOST_NAMES) stops.forEach(([x, y]) => painter.reserve([x + 25, y], 70, 10));
    const colour = painter.colour("--soft");
    for (const { kind, size } of PLACE_STYLES.filter(style => zoomLevel(camera) >= style.from)) {
      context.font = `italic ${size}px ${painter.style.fontFamily}`;
      for (const { name, line } of this.visible(kind, camera)) {
        const [pixel, text] = [camera.toScreen(line[0]), shortened(name)];
        if (painter.claim(pixel, context.measureText(text).width + 16, size + 10)) painter.text(pixel, text, colour);
      }
    }

    context.font = `10.5px ${painter.style.fontFamily}`;
    const named = new Set([""]);
    for (const { kind } of LINE_STYLES.filter(style => zoomLevel(camera) >= (style.namedFrom ?? Infinity)).reverse()) {
      for (const { name, line } of this.visible(kind, camera)) {
        if (named.size > MOST_STREET_NAMES || named.has(name)) continue;
        const pixels = line.map(point => camera.toScreen(point));
        if (painter.textAlong(pixels, shortened(name), colour, camera)) named.add(name);
      }
    }
  }
}

/** @param {Camera} camera */
const zoomLevel = camera => Math.log2(camera.scale / TILE_PIXELS);

/** A line in pixels, without the points that fall on the one before. @param {Point[]} line @param {Camera} camera */
function thinned(line, camera) {
  const pixels = [camera.toScreen(line[0])];
  for (let index = 1, last = line[0]; index < line.length; index++) {
    const [x, y] = line[index];
    if (index < line.length - 1 && (Math.abs(x - last[0]) + Math.abs(y - last[1])) * camera.scale < 1.5) continue;
    pixels.push(camera.toScreen(last = line[index]));
  }
  return pixels;
}

const streets = plan.backdrop && new Streets(plan.backdrop);
