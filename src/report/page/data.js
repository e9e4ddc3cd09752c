/**
 * The JSON that `adfpack report --format json` prints.
 *
 * @typedef {object} ReportData
 * @property {string} application
 * @property {string} agent
 * @property {string} encoding
 * @property {number} requestCost
 * @property {Record<"pages" | "meanRequests" | "meanBytes" | "meanUnneededBytes" | "meanCost", number>} summary
 * @property {Partition[]} partitions In load order.
 * @property {Page[]} pages
 * @property {{class: string, partitions: string[], minified: number}[]} duplicates
 * @property {string[]} unusedFeatures
 * @property {{expression: string, pages: string[]}[]} unfollowed
 * @property {{kind: string, description: string, jars: string[], caveat?: string}} framework
 * @property {{expression: string, paths: string[], evidence: string}[]} inferred
 * @property {PageScript[]} scripts
 * @property {UncountedScript[]} remoteScripts
 * @property {UncountedScript[]} missingScripts
 * @property {UncountedScript[]} unknownScripts
 * @property {{tag: string, files: number}[]} unpricedTags
 * @property {string[]} orphans
 *
 * @typedef {Sizes & {path: string, inline: boolean, pages: number}} PageScript
 * @typedef {{url: string, pages: number}} UncountedScript
 * @typedef {{raw: number, minified: number, compressed: number}} Sizes
 * @typedef {keyof Sizes} Measure
 * @typedef {{partition: string, feature: string, dependency: string}} Need
 * @typedef {Sizes & {name: string, pages: number, classes: (Sizes & {path: string})[]}} Feature
 * @typedef {Sizes & {name: string, always: boolean, pages: number, needs: Need[], features: Feature[]}} Partition
 * @typedef {{partition: string, feature?: string, neededBy?: string, neededByPartition?: string}} Load
 *
 * @typedef {object} Page
 * @property {string} path
 * @property {number} weight
 * @property {string[]} features
 * @property {number} requests
 * @property {number} bytes
 * @property {number} unneededBytes
 * @property {Load[]} loads
 * @property {number[]} scripts By their places in the report's list.
 */

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} amountOf
 */
function sumOf(items, amountOf) {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

/**
 * @param {Sizes[]} parts
 * @returns {Sizes}
 */
function totalOf(parts) {
  const total = (/** @type {Measure} */ measure) => sumOf(parts, (part) => part[measure]);
  return { raw: total("raw"), minified: total("minified"), compressed: total("compressed") };
}

/**
 * Steps by the golden angle, so that neighbours in load order never look alike.
 *
 * @param {number} index A partition's place in the load order.
 */
function hueOf(index) {
  return Math.round(255 + index * 137.508) % 360;
}
