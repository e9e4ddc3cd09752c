// A comparison in one cell of a table.

import { median } from "./samples.mjs";
import { rounded, withSpread } from "./tables.mjs";

/**
 * The ratios of samples from the same round, and then the median of what was measured.
 * @param {number[]} baseline @param {number[]} measured @param {string} unit
 */
export function ratioTo(baseline, measured, unit) {
  return `${withSpread(measured.map((value, round) => value / baseline[round]))}; ${rounded(median(measured))} ${unit}`;
}
