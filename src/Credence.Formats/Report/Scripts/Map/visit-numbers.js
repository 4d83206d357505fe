// The numbers that show a route's order of visits.

/** More than these would hide the route that they number. */
const MOST_NUMBERS = 300;

/** @typedef {{pixel: Point, places: Place[], numbers: number[]}} NumberLabel */

/**
 * The visits in sight, gathered so that those too close for a number each share one label.
 * @param {Route} route @param {Camera} camera @param {number} apart The pixels that a label needs.
 */
function numberLabels(route, camera, apart) {
  const seen = route.visits.map(stopOf)
    .flatMap((place, index) => pinsOf([place]).map(({ point }) => ({ place, index, pixel: camera.toScreen(point) })))
    .filter(({ pixel }) => camera.shows(pixel));

  /** @type {NumberLabel[]} */
  const groups = [];
  for (const { place, index, pixel } of seen.length > MOST_NUMBERS ? [] : seen) {
    const near = groups.find(group =>
      Math.abs(group.pixel[0] - pixel[0]) < apart * (group.numbers.length > 1 ? 1.6 : 1)
      && Math.abs(group.pixel[1] - pixel[1]) < apart);
    near?.places.push(place);
    near?.numbers.push(index + 1);
    if (!near) groups.push({ pixel, places: [place], numbers: [index + 1] });
  }
  return groups.map(group => ({ ...group, label: runsOf(group.numbers) }));
}

/** "3–5, 9". @param {number[]} numbers In rising order. */
function runsOf(numbers) {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  const runs = firsts.map((first, index) => first === lasts[index] ? `${first}` : `${first}–${lasts[index]}`);
  return runs.length > 3 ? `${runs[0]} … ${runs.at(-1)}` : runs.join(", ");
}
