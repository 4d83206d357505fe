// The marks that the map is made of, in screen pixels. A painter serves one frame, and keeps its labels apart.

const LABEL_HEIGHT = 20;
const TEXT_HEIGHT = 15;
const LONGEST_NAME = 28;

/** @type {Point[]} */
const DEPOT_SHAPE = [[0, -1.25], [1.1, -0.3], [1.1, 1], [-1.1, 1], [-1.1, -0.3]];

/** @type {Point[]} */
const LEFT_OUT_SHAPE = [
  [0, -0.4], [0.7, -1.1], [1.1, -0.7], [0.4, 0], [1.1, 0.7], [0.7, 1.1],
  [0, 0.4], [-0.7, 1.1], [-1.1, 0.7], [-0.4, 0], [-1.1, -0.7], [-0.7, -1.1],
];

class Painter {
  /** @type {Box[]} */
  taken = [];

  /** @param {CanvasRenderingContext2D} context */
  constructor(context) {
    this.context = context;
    this.width = context.canvas.clientWidth;
    this.style = getComputedStyle(context.canvas);
    this.background = this.colour("--map");
    Object.assign(context, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
    context.font = `600 11.5px ${this.style.fontFamily}`;
  }

  /** @param {string} property */
  colour(property) {
    return this.style.getPropertyValue(property);
  }

  /** @param {Point[][]} lines @param {string} colour @param {number} width @param {number} [opacity] */
  stroke(lines, colour, width, opacity = 1) {
    const { context } = this;
    this.trace(lines);
    Object.assign(context, { strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
    context.stroke();
    context.globalAlpha = 1;
  }

  /** A ring that winds against the one around it is a hole. @param {Point[][]} rings @param {string} colour */
  fill(rings, colour) {
    this.trace(rings);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /** @param {Point[][]} lines */
  trace(lines) {
    const { context } = this;
    context.beginPath();
    for (const line of lines) {
      line.forEach(([x, y], index) => index ? context.lineTo(x, y) : context.moveTo(x, y));
    }
  }

  /** @param {Point[]} pixels @param {Point[]} shape @param {number} radius @param {string} colour */
  markers(pixels, shape, radius, colour) {
    const { context } = this;
    Object.assign(context, { fillStyle: colour, strokeStyle: this.background, lineWidth: 2.5 });
    for (const [x, y] of pixels) {
      // No shape can be made out at this size, and there may be tens of thousands.
      if (radius < 2) {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
        continue;
      }
      context.beginPath();
      shape.forEach(([across, down]) => context.lineTo(x + across * radius, y + down * radius));
      context.closePath();
      if (radius > 3) context.stroke();
      context.fill();
    }
  }

  /** Keeps later labels away. @param {Point} centre @param {number} width */
  reserve(centre, width, height = TEXT_HEIGHT) {
    this.taken.push(boxAt(centre, width, height));
  }

  /** Reserves the room for a label if it is free. @param {Point} centre @param {number} width */
  claim(centre, width, height = TEXT_HEIGHT) {
    const box = boxAt(centre, width, height);
    const isFree = !this.taken.some(other => overlap(box, other));
    if (isFree) this.taken.push(box);
    return isFree;
  }

  /** @param {string} text */
  tagWidth(text) {
    return Math.max(LABEL_HEIGHT, this.context.measureText(text).width + 10);
  }

  /** A number on a coloured background. @param {Point} centre @param {string} text @param {string} colour */
  tag([x, y], text, colour, corner = LABEL_HEIGHT / 2) {
    const { context } = this;
    const width = this.tagWidth(text);
    context.beginPath();
    context.roundRect(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, corner);
    Object.assign(context, { fillStyle: colour, strokeStyle: this.background, lineWidth: 3 });
    context.stroke();
    context.fill();
    context.fillStyle = this.colour("--on-route");
    context.fillText(text, x, y + 0.5);
  }

  /** @param {Point} centre @param {string} text @param {string} colour */
  text(centre, text, colour) {
    Object.assign(this.context, { fillStyle: colour, strokeStyle: this.background, lineWidth: 4 });
    this.context.strokeText(text, ...centre);
    this.context.fillText(text, ...centre);
  }

  /**
   * Writes along the first stretch of a line that is straight, free and in sight, and tells whether there was one.
   * @param {Point[]} line @param {string} text @param {string} colour @param {Camera} camera
   */
  textAlong(line, text, colour, camera) {
    const { context } = this;
    const width = context.measureText(text).width;
    for (const { centre, angle } of straightStretches(line, width)) {
      const [across, down] = [Math.cos(angle), Math.sin(angle)].map(part => Math.abs(part) * width + TEXT_HEIGHT);
      if (!camera.shows(centre, -Math.max(across, down) / 2) || !this.claim(centre, across, down)) continue;
      context.save();
      context.translate(...centre);
      context.rotate(angle);
      this.text([0, 0], text, colour);
      context.restore();
      return true;
    }
    return false;
  }

  /** A name on whichever side has room, or not at all. @param {Point} pixel @param {string} name @param {number} gap */
  name([x, y], name, gap, colour = this.colour("--soft")) {
    const half = this.context.measureText(name).width / 2;
    /** @type {Point[]} */
    const sides = [[x + gap + half, y], [x - gap - half, y], [x, y + LABEL_HEIGHT], [x, y - LABEL_HEIGHT]];
    const side = sides.filter(([middle]) => middle > half && middle + half < this.width)
      .find(centre => this.claim(centre, 2 * half));
    if (side) this.text(side, name, colour);
  }
}

/** @param {string} name */
function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

/** The middles of stretches of a length that hardly bend. @param {Point[]} line @param {number} length In pixels. */
function* straightStretches(line, length) {
  for (let start = 0, end = 1, along = 0; end < line.length; end++) {
    const [[x0, y0], [x1, y1]] = [line[start], line[end]];
    const chord = Math.hypot(x1 - x0, y1 - y0);
    along += Math.hypot(x1 - line[end - 1][0], y1 - line[end - 1][1]);
    if (chord < length) continue;
    const pieces = along < 1.02 * chord ? Math.min(Math.floor(chord / length), 50) : 0;
    for (let piece = 0.5; piece < pieces; piece++) {
      const centre = /** @type {Point} */ ([x0 + (x1 - x0) * piece / pieces, y0 + (y1 - y0) * piece / pieces]);
      yield { centre, angle: Math.atan((y1 - y0) / (x1 - x0)) };
    }
    [start, along] = [end, 0];
  }
}

/** Chevrons that show the direction along a line. @param {Point[]} line @param {number} shortestLeg In pixels. */
function chevrons(line, shortestLeg) {
  /** @type {Point[][]} */
  const marks = [];
  let sinceLast = 0;
  for (let index = 1; index < line.length; index++) {
    const [[x0, y0], [x1, y1]] = [line[index - 1], line[index]];
    const length = Math.hypot(x1 - x0, y1 - y0);
    sinceLast += length;
    if (length < shortestLeg || sinceLast < 80) continue;
    const [x, y, dx, dy] = [(x0 + x1) / 2, (y0 + y1) / 2, 4 * (x1 - x0) / length, 4 * (y1 - y0) / length];
    marks.push([[x - dx - dy, y - dy + dx], [x + dx / 2, y + dy / 2], [x - dx + dy, y - dy - dx]]);
    sinceLast = 0;
  }
  return marks;
}
