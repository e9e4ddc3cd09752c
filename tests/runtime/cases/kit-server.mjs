import { inPage } from "../support/cases.mjs";

inPage(
  "an event for the server is recorded with all that it carries",
  async () => {
    const fragment = await mount(`
    <af:resource type="javascript">
      function send(event) {
        var source = event.getSource();
        source.setText("Sent");
        AdfPage.PAGE.addPartialTargets(source.findComponent("name"));
        AdfCustomEvent.queue(source, "note", { at: 1 }, true);
        AdfCustomEvent.queue(source, "typo", {}, true);
      }
    </af:resource>
    <af:inputText id="name" value="Ann"/>
    <af:commandButton id="go" action="next"><af:clientListener type="action" method="send"/><af:serverListener type="note" method="#{bean.note}"/></af:commandButton>`);
    await fragment.click("go");
    const [action, ...others] = fragment.events;
    return [
      action,
      others.map(({ type, params, listener, partial, changes }) => [type, params, listener, partial, changes]),
    ];
  },
  [
    {
      source: "go",
      type: "action",
      params: {},
      listener: "next",
      partial: false,
      fields: { name: "Ann" },
      changes: { go: { text: "Sent" } },
      redraws: ["name"],
    },
    [
      ["note", { at: 1 }, "#{bean.note}", true, {}],
      ["typo", {}, null, true, {}],
    ],
  ],
);

inPage(
  "a reply draws components again from the values, and keeps what the client changed",
  async () => {
    const values = { order: { name: "", total: 0, lines: [] } };
    const fragment = await mount(
      `
    <af:panelGroupLayout id="all">
      <af:inputText id="name" value="#{order.name}"/><af:inputText id="unbound"/>
      <af:iterator id="lines" value="#{order.lines}" var="line"><af:outputText id="line" value="#{line}"/></af:iterator>
      <af:button id="add" text="Add"/>
    </af:panelGroupLayout>
    <af:outputText id="total" value="#{order.total}" partialTriggers="add"/><af:outputText id="stale" value="#{order.total}"/>`,
      {
        values,
        server() {
          const { order } = values;
          Object.assign(order, { lines: [...order.lines, order.name], total: order.total + 1, name: "" });
          return {
            render: ["all"],
            messages: [{ for: "name", type: "info", detail: "Added" }],
            script: "log.push('ran')",
          };
        },
      },
    );
    const old = fragment.find("add");
    old.setText("More");
    await fragment.type("unbound", "kept");
    for (const name of ["tea", "jam"]) {
      await fragment.type("name", name);
      await fragment.click("add");
    }
    const shown = ["name", "unbound", "lines:0:line", "lines:1:line", "total", "stale"].map((id) =>
      fragment.find(id).getValue(),
    );
    return [
      shown,
      fragment.find("add").getText(),
      old.isDead(),
      document.activeElement.id,
      document.getElementById("name::msg").textContent,
      log,
    ];
  },
  [["", "kept", "tea", "jam", 2, 0], "More", true, "add", "Added", ["ran", "ran"]],
);

inPage(
  "a test can hold the reply, fail the request, redirect, or write the XML itself",
  async () => {
    let answer;
    const fragment = await mount(
      `<af:commandButton id="go" partialSubmit="true" blocking="true"/><af:outputText id="out"/>`,
      {
        server: () => new Promise((resolve) => (answer = resolve)),
      },
    );
    const clickAndAnswer = (reply) => {
      const done = fragment.click("go");
      log.push(document.querySelectorAll(".af-glass-pane").length);
      answer(reply);
      return done;
    };
    await clickAndAnswer({ status: 503 });
    const failure = AdfPage.PAGE.getMessages(null)[0].getDetail();
    await clickAndAnswer(
      `<?Adf-Rich-Response-Type ?><content><fragment><![CDATA[<span id="out">new</span>]]></fragment></content>`,
    );
    await clickAndAnswer({ redirect: "/login" });
    const mistakes = [
      await failureOf(clickAndAnswer({ redraw: [] })),
      await failureOf(clickAndAnswer({ render: ["gone"] })),
    ];
    return [log, failure, fragment.find("out").getValue(), fragment.navigations, mistakes];
  },
  [[1, 1, 1, 1, 1], /status 503/, "new", [{ url: "/login", target: null }], [/can't have "redraw"/, /"gone"/]],
);

inPage(
  "a popup that fetches its content is drawn again before it opens",
  async () => {
    const values = { count: 0 };
    const fragment = await mount(
      `<af:button id="b"><af:showPopupBehavior popupId="p"/></af:button>
    <af:popup id="p" contentDelivery="lazyUncached" popupFetchListener="#{bean.fetch}"><af:outputText id="n" value="#{count}"/></af:popup>`,
      { values, server: () => values.count++ },
    );
    await fragment.click("b");
    return [fragment.events[0].listener, fragment.find("n").getValue(), fragment.find("p").isPopupVisible()];
  },
  ["#{bean.fetch}", 1, true],
);

inPage(
  "leaving the page and the browser's dialogs are recorded, and not done",
  async () => {
    const fragment = await mount(`
    <af:link id="a" text="A" destination="/help" targetFrame="_blank"/><af:button id="b" destination="//other"/>
    <af:button id="c"><af:clientListener type="click" method="() => { alert('one'); if (confirm('two')) location.href = 'away'; open('/w'); }"/></af:button>`);
    for (const id of ["a", "b", "c"]) await fragment.click(id);
    return [fragment.navigations.map(({ url, target }) => `${url} ${target}`), fragment.alerts];
  },
  [
    ["/shop/help _blank", "/other null", "/shop/away null", "/w _blank"],
    ["one", "two"],
  ],
);

inPage(
  "what a listener throws fails the action, or else the unmounting",
  async () => {
    const fragment =
      await mount(`<af:button id="b"><af:clientListener type="propertyChange" method="() => { throw new Error('late'); }"/>
    <af:clientListener type="action" method="() => { throw new Error('now'); }"/></af:button>`);
    const first = await failureOf(fragment.click("b"));
    fragment.find("b").setText("x");
    return [first, await failureOf(fragment.unmount()), await failureOf(fragment.click("b"))];
  },
  ["now", "late", /has been unmounted/],
);

inPage(
  "unmounting leaves nothing behind, even in the middle of a request",
  async () => {
    const page = AdfPage.PAGE;
    const state = () =>
      JSON.stringify([
        document.documentElement.outerHTML,
        Object.keys(window).filter((name) => window[name] !== undefined),
        String(setTimeout),
        String(alert),
        window.onresize,
        window.shared,
        page.matchComponents(() => true).length,
        page.getPageProperty("p"),
        page.getMessages(null),
        page.isSynchronizedWithServer(),
        page.getFailedConnectionText(),
      ]);
    window.shared = "the test's";
    const before = state();
    const source = `
    <af:document title="Other" failedConnectionText="Down"><af:resource type="css">p { color: red }</af:resource>
    <af:resource type="javascript">
      const FIXED = 1;
      var shared = "the script's";
      function mess(event) {
        leaked = onresize = setInterval(function () { log.push("timer"); }, 1) &amp;&amp; function () {};
        addEventListener("poke", function () { log.push("listener"); });
        document.body.append(document.createElement("div"));
        document.body.style.overflow = "hidden";
        AdfPage.PAGE.setPageProperty("p", FIXED);
        AdfPage.PAGE.addBusyStateListener(null, function (busy) { if (!busy.isBusy()) log.push("idle"); });
        AdfPage.PAGE.addMessage(null, new AdfFacesMessage(AdfFacesMessage.TYPE_INFO, "Hello"));
        event.getSource().findComponent("p").show();
        event.preventUserInput();
        AdfCustomEvent.queue(event.getSource(), "waiting");
      }
    </af:resource>
    <af:button id="b"><af:clientListener type="action" method="mess"/></af:button><af:poll id="poll" interval="1"/>
    <af:popup id="p"><af:clientListener type="popupClosed" method="() => log.push('closed')"/><af:dialog/></af:popup></af:document>`;
    const outcomes = [];
    // The second round needs the script again, though its constant can't be declared twice.
    for (let round = 0; round < 2; round++) {
      const fragment = await mount(source, { server: ({ type }) => type === "poll" || new Promise(() => {}) });
      const clicked = fragment.click("b");
      const messed = page.getPageProperty("p");
      log.length = 0;
      await fragment.unmount();
      await clicked;
      dispatchEvent(new Event("poke"));
      await new Promise((resolve) => setTimeout(resolve, 20));
      outcomes.push([messed, state() === before || state(), [...log]]);
    }
    return outcomes;
  },
  [
    [1, true, []],
    [1, true, []],
  ],
);
