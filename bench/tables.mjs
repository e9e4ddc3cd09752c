// Formats results as Markdown.

import { median } from "./samples.mjs";

/** @param {number} value */
export const whole = (value) => Math.round(value).toLocaleString("en-US");
/** @param {number} value */
export const rounded = (value) => (value >= 100 ? whole(value) : value.toPrecision(3));

/** @param {number[]} values */
export function withSpread(values) {
  const spread = values.length > 1 ? ` (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})` : "";
  return rounded(median(values)) + spread;
}

/**
 * The ratios of samples from the same round, and then the median of what was measured.
 * @param {number[]} baseline @param {number[]} measured @param {string} unit
 */
export function ratioTo(baseline, measured, unit) {
  return `${withSpread(measured.map((value, round) => value / baseline[round]))}; ${rounded(median(measured))} ${unit}`;
}

/** @param {string} title @param {string[]} headings @param {string[][]} rows */
export function printTable(title, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`### ${title}\n\n${lines.join("\n")}\n`);
}
