// Figures as a planner reads them: rounded as in the command's summary, and the same in every locale.

/** Keeps 14.999999999 from being rounded down to 14. */
const EPSILON = 1e-6;

/** @param {Intl.NumberFormatOptions} options */
const numberFormat = options => new Intl.NumberFormat("en", options).format;

const whole = numberFormat({ maximumFractionDigits: 0 });
const tenths = numberFormat({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
const money = numberFormat({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const levelDigits = numberFormat({ minimumFractionDigits: 2, maximumFractionDigits: 4 });
const threeDigits = numberFormat({ maximumSignificantDigits: 3 });

/** 1,250, 12.5 or 0.125. @param {number} value */
const quantity = value => Math.abs(value) >= 100 ? whole(value) : threeDigits(value);

/** "1 stop", "2 stops". @param {number} number @param {string} noun */
const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @param {number} value */
const distance = value => plan.inKilometres ? `${tenths(value)} km` : tenths(value);

/** Never rounded to "never" or "always" unless it is so. @param {number | undefined} share */
function chance(share) {
  if (share === undefined) return undefined;
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1) return ">99.9%";
  return `${Number((100 * share).toFixed(share < 0.1 || share > 0.9 ? 1 : 0))}%`;
}

/** Past midnight the hours keep counting. @param {number} time */
function clock(time) {
  const rounded = Math.round(time);
  return [Math.floor(rounded / 60), rounded % 60].map(part => String(part).padStart(2, "0")).join(":");
}

/** @param {number} from @param {number} to */
const clockRange = (from, to) => clock(from) === clock(to) ? clock(from) : `${clock(from)}–${clock(to)}`;

/** "45 min", "2 h 05". @param {number} length */
function duration(length) {
  const rounded = Math.round(length);
  return rounded < 60 ? `${rounded} min` : `${whole(Math.floor(rounded / 60))} h ${clock(rounded).slice(-2)}`;
}

/** Rounded down, so that it promises no more than there is. @param {number | undefined} spare */
const margin = spare => spare === undefined ? undefined : duration(Math.floor(spare + EPSILON));

/** Minutes outside the window, rounded up so that none is hidden. @param {Visit} visit */
function missed({ early = 0, late = 0 }) {
  return early + late > EPSILON
    ? `${duration(Math.ceil(early + late - EPSILON))} ${late ? "late" : "early"}`
    : undefined;
}

/** @param {Visit} visit */
const waiting = ({ arrival, begin }) => begin - arrival >= 0.5 ? duration(begin - arrival) : undefined;

/** When service begins on nine days in ten, unless that is just as planned. @param {Visit} visit */
const beginRange = ({ begin, range }) =>
  range?.some(time => clock(time) !== clock(begin)) ? clockRange(...range) : undefined;

/** @param {Place} place */
function windowOf({ from, to }) {
  if (from === undefined) return to === undefined ? undefined : `by ${clock(to)}`;
  return to === undefined ? `from ${clock(from)}` : clockRange(from, to);
}

/** Rounded down, but not to below a planned level that the route meets. @param {Route} route */
function credibilityReached({ credibility }) {
  const rounded = Math.floor(credibility * 100 + EPSILON) / 100;
  const floor = credibility >= plan.credibility ? plan.credibility : 0;
  return credibility === 0 ? "none" : levelDigits(Math.max(rounded, floor));
}

/** @param {string} figure @param {number} dimension */
const withUnit = (figure, dimension) => `${figure} ${plan.dimensions[dimension]}`.trimEnd();

/** "620 of 700 kg". @param {Route} route @param {number} dimension */
function peakLoad(route, dimension) {
  const { peak, capacity } = route.loads[dimension];
  return withUnit(quantity(peak) + (capacity === undefined ? "" : ` of ${quantity(capacity)}`), dimension);
}

/** "Monday", but "period 2", since a bare number says too little. @param {string} period */
const periodName = period => /^\d+$/.test(period) ? `period ${period}` : period;

/** @param {Route} route */
const routeName = route => route.period ? `${route.vehicle}, ${periodName(route.period)}` : route.vehicle;

/** @param {string} text */
const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/** The parts that apply, in one line. @param {...(string | false | undefined)} parts */
const joinParts = (...parts) => parts.filter(Boolean).join(" · ");
