// What the figures lack or assume. A card with nothing to say stays hidden.

/** @param {ReportData} report */
function showInferred({ inferred }) {
  const introduction = "These expressions are counted as all that they may stand for.";
  showGap("inferred", "Inferred", introduction, inferred, ({ expression, paths, evidence }) => [
    element("code", {}, nameElement(expression)),
    disclosure([`${formatCount(paths.length, "file")}, by ${evidence}`], paths),
  ]);
}

/** @param {ReportData} report */
function showUncountedScripts({ remoteScripts, unknownScripts, missingScripts }) {
  const scripts = [
    ...remoteScripts.map((script) => ({ ...script, reason: "On another server." })),
    ...unknownScripts.map((script) => ({ ...script, reason: "Only the server knows it." })),
    ...missingScripts.map((script) => ({ ...script, reason: "There is no such file." })),
  ];
  showGap("uncounted", "Scripts not counted", "Pages ask for these too.", scripts, ({ url, pages, reason }) => [
    findingEntry(url, formatCount(pages, "page")),
    element("p", { class: "reason" }, reason),
  ]);
}

/** @param {ReportData} report */
function showUnpricedTags({ unpricedTags }) {
  const introduction = "No feature is known for these tags, so what they need is not counted.";
  showGap("unpriced", "Tags not priced", introduction, unpricedTags, ({ tag, files }) => [
    findingEntry(tag, formatCount(files, "file")),
  ]);
}

/** @param {ReportData} report */
function showOrphans({ orphans }) {
  const introduction = "No page is known to show these, so what they need is not counted.";
  showGap("orphans", "Fragments without a page", introduction, orphans, (path) => [nameElement(path)]);
}

/** @type {typeof showFinding} */
function showGap(id, title, introduction, items, contentOf) {
  byId(id).hidden = items.length === 0;
  showFinding(id, title, introduction, items, contentOf);
}
