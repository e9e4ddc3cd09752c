// The results that Oracle's API reference states, of methods in boot and core.
import { inPage } from "../support/cases.mjs";

inPage(
  "removeArrayValue matches loosely, and gives -1 for a miss",
  () => {
    const list = [3, 1, 1];
    return [AdfCollections.removeArrayValue(list, "1"), AdfCollections.removeArrayValue(list, 9), list];
  },
  [1, -1, [3, 1]],
);

inPage(
  "messages are undefined where there are none, and listed for what is showing",
  async () => {
    await mount(`<af:inputText id="a"/><af:inputText id="hidden" visible="false"/>`);
    const page = AdfPage.PAGE;
    const none = [page.getMessages("a"), page.getMessages(null)];
    for (const id of ["a", "hidden", "nowhere", null])
      page.addMessage(id, new AdfFacesMessage(AdfFacesMessage.TYPE_INFO, "x"));
    const listed = [
      page.getClientIdsWithMessages(),
      page.getClientIdsWithMessages("a"),
      Object.keys(page.getAllMessages()),
    ];
    page.clearSubtreeMessages("hidden");
    return [none, listed, page.hasMessages("hidden")];
  },
  [[undefined, undefined], [["a", null], ["a"], ["a"]], false],
);

inPage(
  "a component gives old values, its keys, its convertibility and a copy of itself",
  async () => {
    const fragment = await mount(`<af:inputText id="a" label="Old"/><af:inputText id="b" converter="#{onServer}"/>`, {
      values: { onServer: new TrConverter() },
    });
    const [a, b] = [fragment.find("a"), fragment.find("b")];
    const before = b.isConvertible();
    await fragment.type("b", "x");
    const old = [a.setProperty("label", "New"), a.setProperty("label", "New")];
    const keys = a.getPropertyKeys();
    const copy = a.clone("c");
    copy.setLabel("Copy");
    return [
      old,
      Array.isArray(keys) && keys.includes("label"),
      keys.disabled.secured,
      [a.isConvertible(), before, b.isConvertible()],
      copy.getClientId(),
      a.getLabel(),
    ];
  },
  [["Old", "New"], true, true, [true, true, false], "c", "New"],
);

inPage(
  "a logger that is registered gives the one that it replaces, and closes its writer",
  () => {
    const writer = Object.assign(new AdfLogWriter(), { PublishImpl: (record) => log.push(record.message) });
    const first = new AdfLogger("twice", writer, AdfLogger.ALL);
    const nothing = first.register();
    first.logRecords(["a", "b"].map((text) => new AdfLogRecord(AdfLogger.INFO, text)));
    const replaced = new AdfLogger("twice").register();
    first.info("too late");
    return [nothing, replaced === first, log];
  },
  [undefined, true, ["a", "b"]],
);

inPage(
  "events say where the mouse was and how their replies are treated",
  async () => {
    const fragment = await mount(`<af:table id="t"/>`);
    const source = fragment.find("t");
    const click = await fragment.fire("t", "click", { clientX: 7, screenY: 9 });
    const range = new AdfSelectionEvent(source);
    const unheard = range.propagatesToServer();
    range.setSelectionRange("1", "9");
    const clears = [click, new AdfActionEvent(source), new AdfValueChangeEvent(source)].map((event) =>
      event.getClearMessages(),
    );
    return [
      click.getClientX(),
      click.getScreenY(),
      new AdfUIInputEvent(source, "click").getPageX(),
      clears,
      unheard,
      range.propagatesToServer(),
    ];
  },
  [7, 9, 0, [false, true, true], false, true],
);

inPage(
  "the page knows its size, its first tab stop and when it has loaded",
  async () => {
    await mount(
      `<af:resource type="javascript">log.push(AdfPage.PAGE.isPageFullyLoaded())</af:resource><a href="#main">Skip</a><af:link id="first"/>`,
    );
    const { clientWidth, clientHeight } = document.documentElement;
    const size = [
      AdfAgent.AGENT.getWindowClientWidth(window) - clientWidth,
      AdfAgent.AGENT.getWindowClientHeight() - clientHeight,
    ];
    return [
      log,
      AdfPage.PAGE.isPageFullyLoaded(),
      AdfFocusUtils.focusFirstDocumentTabStop().id,
      size,
      AdfDomUtils.isVisible(null),
      AdfDomUtils.isInVisibleSubtree(null),
    ];
  },
  [[false], true, "first", [0, 0], false, false],
);

inPage(
  "a timer keeps its id when it is rescheduled",
  async () => {
    const page = AdfPage.PAGE;
    const [kept, canceled] = ["kept", "canceled"].map((state) => page.scheduleTimer(log, log.push, state, 600_000));
    for (const timerId of [kept, canceled]) page.rescheduleTimer(timerId, 0);
    page.cancelTimer(canceled);
    await new Promise((resolve) => setTimeout(resolve, 5));
    return log;
  },
  ["kept"],
);
