/** @param {ReportData} report */
function showHeadlines({ application, agent, encoding, requestCost, summary, partitions, scripts, framework }) {
  document.title = `${application} · adfpack report`;
  fill(byId("application"), [nameElement(application)]);
  byId("conditions").textContent =
    `JavaScript for the agent ${agent}, compressed with ${encoding}. A request counts as ${formatBytes(requestCost)}.`;
  const isLeftOut = ["missing", "external"].includes(framework.kind);
  const caveat = framework.caveat ? ` The partitioning is ${framework.caveat}.` : "";
  byId("framework").textContent = `Framework: ${framework.description}.${caveat}`;
  byId("framework").classList.toggle("partial", isLeftOut || Boolean(caveat));

  const features = partitions.flatMap((partition) => partition.features);
  const total = totalOf([...partitions, ...scripts]);
  const alwaysLoaded = partitions.filter((partition) => partition.always);
  const ofPages = [
    ["Mean cost", formatBytes(summary.meanCost), `bytes and requests, over ${formatCount(summary.pages, "page")}`],
    [
      "Mean download",
      formatBytes(summary.meanBytes),
      `in ${formatNumber(summary.meanRequests, 1)} requests${isLeftOut ? ", without the framework" : ""}`,
    ],
    [
      "Not needed",
      formatBytes(summary.meanUnneededBytes),
      `${formatShare(summary.meanUnneededBytes, summary.meanBytes)} of the mean download`,
    ],
  ];
  const onEveryPage = [
    "On every page",
    formatBytes(sumOf(alwaysLoaded, (partition) => partition.compressed)),
    `in ${formatCount(alwaysLoaded.length, "partition")}`,
  ];
  const inAll = ["All scripts", formatBytes(total.compressed), `from ${formatBytes(total.raw)} of source`];
  const partitioning = ["Partitions", formatNumber(partitions.length), `holding ${formatCount(features.length, "feature")}`];
  const ofScripts = partitions.length > 0 ? [onEveryPage, inAll, partitioning] : [inAll];

  const cards = [...(summary.pages > 0 ? ofPages : []), ...ofScripts].map(([term, figure, note]) =>
    element(
      "div",
      { class: "card" },
      element("dt", {}, term),
      element("dd", { class: "figure" }, figure),
      element("dd", { class: "muted" }, note),
    ),
  );
  fill(byId("headlines"), cards);
}
