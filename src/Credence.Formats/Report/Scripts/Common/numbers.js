// Arithmetic on lists too long to spread into Math.min, and round steps for axes.

/** @param {number[]} values */
const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);

/** @param {number[]} values */
const most = values => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** @param {number[]} values */
const sum = values => values.reduce((a, b) => a + b, 0);

/** @param {number[]} values */
const mean = values => values.length > 0 ? sum(values) / values.length : undefined;

/** @param {number} value @param {number} low @param {number} high */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** The largest of 1, 2, 5, 10, 20 and so on that does not pass the limit. @param {number} limit */
function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find(digit => digit * power <= limit) ?? 1);
}

/** The multiples of a step within a range. @param {number} step @param {number} from @param {number} to */
function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}
