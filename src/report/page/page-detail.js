/**
 * @param {Page} page
 * @param {PageScript[]} scripts All of the application's.
 * @param {Map<string, GraphNode>} nodes
 * @param {Links} links
 * @returns {Child[]}
 */
function describePage(page, scripts, nodes, links) {
  const loads = new Map(page.loads.map((load) => [load.partition, load]));
  const sizeOf = (/** @type {Load} */ load) => nodes.get(load.partition)?.partition.compressed ?? 0;
  const largest = Math.max(...page.loads.map(sizeOf));

  const list = batchedList(page.loads, (load) => {
    const chain = traceLoad(load, loads).flatMap((name) => [" → ", nameElement(name)]);
    return [
      element(
        "div",
        { class: "entry" },
        partitionLink(load.partition, links),
        element("span", { class: "amount" }, formatBytes(sizeOf(load))),
        meter(sizeOf(load) / largest, nodes.get(load.partition)?.hue ?? 0),
      ),
      element("p", { class: "reason" }, ...explainLoad(load)),
      load.neededByPartition && element("p", { class: "reason chain" }, "page", ...chain),
    ];
  });
  return [
    element("h3", {}, nameElement(page.path)),
    figureList([
      ["Download", formatBytes(page.bytes)],
      ["Not needed", formatBytes(page.unneededBytes)],
      ["Requests", formatNumber(page.requests)],
    ]),
    disclosure([`Uses ${formatCount(page.features.length, "feature")}`], page.features),
    page.loads.length > 0 && element("h4", {}, "Loads, in this order"),
    element("div", { class: "loads" }, list),
    ...describePageScripts(page.scripts.map((index) => scripts[index])),
  ];
}

/**
 * @param {PageScript[]} scripts
 * @returns {Child[]}
 */
function describePageScripts(scripts) {
  if (scripts.length === 0) return [];
  const list = batchedList(scripts, ({ path, inline, compressed }) => [
    findingEntry(inline ? `${path} (inline)` : path, formatBytes(compressed)),
  ]);
  return [element("h4", {}, "Scripts of its own"), element("div", { class: "page-scripts" }, list)];
}

/**
 * @param {Load} load
 * @returns {Child[]}
 */
function explainLoad({ feature, neededBy, neededByPartition }) {
  if (!feature) return ["On every page."];
  if (!neededBy) return ["The page uses ", nameElement(feature), "."];
  const place = neededByPartition ? [" in ", nameElement(neededByPartition)] : [];
  return [nameElement(neededBy), ...place, " depends on ", nameElement(feature), "."];
}

/**
 * @param {Load} load
 * @param {Map<string, Load>} loads All of the page's, by partition.
 * @returns {string[]} The partitions from one that the page asks for down to this one.
 */
function traceLoad(load, loads) {
  const chain = new Set([load.partition]);
  for (const partition of chain) {
    const cause = loads.get(partition)?.neededByPartition;
    if (cause) chain.add(cause);
  }
  return [...chain].reverse();
}
