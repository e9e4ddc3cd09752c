import assert from "node:assert/strict";
import { button, field, form } from "./support/markup.mjs";
import { scenario } from "./support/scenario.mjs";

scenario(
  "a document sets the title and the focus, and tells a listening server of its load",
  `<div id="d">${form(field("a"))}</div>`,
  async ({ run, page, host, takeLog, focusedId }) => {
    await run(() =>
      add(new AdfRichDocument("d", { title: "Orders", initialFocusId: "a", clientListeners: { load: note } })),
    );
    assert.deepEqual(
      [await takeLog(), await page.title(), await focusedId(), host.postCount],
      [["d load"], "Orders", "a::content", 0],
    );
    await run(() => add(new AdfRichDocument("d", { loadListener: true })));
    assert.match((await host.answer()).fields["event.d"], /<s>load</);
  },
);

scenario(
  "buttons and links act on the keyboard unless disabled",
  `${button("b")}<a id="l" href="#x" class="af-link">link</a>`,
  async ({ run, $, page, takeLog }) => {
    await run(() => {
      const properties = { unsecure: ["disabled"], clientListeners: { action: noteAndCancel } };
      add(new AdfRichCommandButton("b", properties), new AdfRichCommandLink("l", properties));
    });
    await $("b").press("Enter");
    await $("b").press("Space");
    await $("l").press("Enter");
    await run(() => (get("l").setDisabled(true), get("l").setText("<off>")));
    await $("l").press("Enter");
    assert.deepEqual(await takeLog(), ["b action", "b action", "l action"]);
    assert.deepEqual(
      [await $("l").textContent(), await $("l").isDisabled(), new URL(page.url()).hash],
      ["<off>", true, ""],
    );
  },
);

const DEFAULTS = form(`${field("a")}${button("go")}<div id="s">${field("s:a")}${button("s:go")}</div>
  <div id="notes" class="af-field"><textarea id="notes::content" name="notes" aria-label="Notes"></textarea></div>`);

scenario("Enter takes the text and activates the nearest default command", DEFAULTS, async ({ run, $, takeLog }) => {
  await run(() => {
    add(new AdfRichForm("f", { defaultCommand: "go" }), new AdfRichSubform("s", { defaultCommand: "go" }));
    add(...["a", "s:a", "notes"].map((id) => new AdfRichInputText(id, { clientListeners: { valueChange: note } })));
    add(...["go", "s:go"].map((id) => new AdfRichCommandButton(id, { clientListeners: { action: noteAndCancel } })));
  });
  for (const id of ["a", "s:a", "notes"]) {
    await $(`${id}::content`).fill("x");
    await $(`${id}::content`).press("Enter");
  }
  assert.deepEqual(await takeLog(), ["a valueChange", "go action", "s:a valueChange", "s:go action"]);
  assert.equal(await $("notes::content").inputValue(), "x\n");
});

scenario("a text field follows its properties", field("a", "from markup"), async ({ run, $ }) => {
  await run(() => {
    add(
      new AdfRichInputText("a", {
        placeholder: "Type",
        maximumLength: 5,
        secret: true,
        readOnly: true,
        unsecure: ["disabled"],
      }),
    );
    log.push(get("a").getValue(), get("a").getLabel());
    get("a").setLabel("PIN");
    get("a").setDisabled(true);
    get("a").setDisabled(false);
  });
  assert.deepEqual(await run(() => log), ["from markup", "Label of a"]);
  assert.deepEqual(
    await $("a::content").evaluate((i) => [
      i.placeholder,
      i.maxLength,
      i.type,
      i.readOnly,
      i.disabled,
      i.labels[0].textContent,
    ]),
    ["Type", 5, "password", true, false, "PIN"],
  );
});

scenario(
  "output text is formatted and truncated",
  `<span id="a">abc😀efgh</span><span id="b"></span>`,
  async ({ run, $ }) => {
    await run(() =>
      add(
        new AdfRichOutputText("a", { truncateAt: 5 }),
        new AdfRichOutputText("b", { value: 0, converter: { getAsString: (n) => `${n} kg` } }),
      ),
    );
    assert.deepEqual([await $("a").textContent(), await $("b").textContent()], ["abc😀…", "0 kg"]);
    await run(() => (get("a").setTruncateAt(0), get("b").setValue(null)));
    assert.deepEqual([await $("a").textContent(), await $("b").textContent()], ["abc😀efgh", ""]);
  },
);

const CHOICES = `<div id="c" class="af-field af-checkbox"><input id="c::content" name="c" type="checkbox" value="t">
    <label id="c::text" for="c::content">Agree</label></div>
  <div id="s" class="af-field"><label for="s::content">Size</label><select id="s::content" name="s">
    <option value=""></option><option value="0">Small</option><option value="1" disabled>Large</option></select></div>`;

scenario("a checkbox and a choice work by keyboard and by property", CHOICES, async ({ run, $, takeLog }) => {
  await run(() => {
    const clientListeners = { valueChange: (event) => log.push([event.getOldValue(), event.getNewValue()]) };
    add(
      new AdfRichSelectBooleanCheckbox("c", { selected: true, clientListeners }),
      new AdfRichSelectOneChoice("s", { required: true, clientListeners }),
    );
  });
  await $("c::content").press("Space");
  await $("s::content").press("ArrowDown");
  await $("s::content").press("ArrowUp");
  assert.equal(await $("s::msg").textContent(), "Make a selection.");
  await run(() => (get("c").setSelected(true), get("s").setValue("0")));
  assert.deepEqual(await takeLog(), [
    [true, false],
    [null, "0"],
    [false, true],
  ]);
  assert.deepEqual([await $("c::content").isChecked(), await $("s::content").inputValue()], [true, "0"]);
  assert.deepEqual(
    await run(() =>
      get("s")
        .getSelectItems()
        .map((item) => [item.getLabel(), item.isDisabled(), item.isNoSelectionOption()]),
    ),
    [
      ["", false, true],
      ["Small", false, false],
      ["Large", true, false],
    ],
  );
});

const SLIDER = form(`<div id="s" class="af-field af-slider"><label for="s::content">Weight</label>
  <input id="s::content" name="s" type="range" value="600"></div>${button("go")}`);

scenario(
  "a slider steps by its increments, and shows and posts converted text",
  SLIDER,
  async ({ run, $, host, takeLog }) => {
    await run(() => {
      const scale = { minimum: 500, maximum: 1000, minorIncrement: 10, majorIncrement: 250 };
      const clientListeners = { valueChange: (event) => log.push(event.getNewValue()) };
      add(
        new AdfRichInputNumberSlider("s", { ...scale, converter: { getAsString: (n) => `${n} g` }, clientListeners }),
      );
      add(new AdfRichCommandButton("go", { partialSubmit: true }));
    });
    assert.deepEqual(await $("s::scale").locator("span").allTextContents(), ["500 g", "750 g", "1000 g"]);
    for (const key of ["ArrowRight", "PageUp", "PageUp", "PageDown", "Home", "End"]) await $("s::content").press(key);
    await run(() => get("s").setMaximum(800));
    assert.deepEqual(await takeLog(), [610, 860, 1000, 750, 500, 1000, 800]);
    assert.deepEqual(
      [await $("s::value").textContent(), await $("s::content").getAttribute("aria-valuetext")],
      ["800 g", "800 g"],
    );
    await $("go").click();
    assert.equal((await host.answer()).fields.s, "800 g");
  },
);

const DETAIL = form(`<div id="d" class="af-show-detail"><button id="d::disclosure" type="button">More</button>
  <div id="d::content" hidden>${field("a")}</div></div>`);

scenario(
  "a showDetail tells the server, and does not close over an invalid field",
  DETAIL,
  async ({ run, $, host, settled }) => {
    await run(() =>
      add(
        new AdfRichShowDetail("d", { disclosedText: "Less", undisclosedText: "More" }),
        new AdfRichInputText("a", { required: true }),
      ),
    );
    assert.equal(await $("d::disclosure").getAttribute("aria-expanded"), "false");
    await $("d::disclosure").press("Enter");
    assert.match((await host.answer()).fields["event.d"], /<k v="expand"><b>1<\/b><\/k><k v="type"><s>disclosure</);
    await $("d::disclosure").press("Enter");
    await settled();
    assert.deepEqual(
      [await $("a").isVisible(), await $("d::disclosure").textContent(), host.postCount],
      [true, "Less", 1],
    );
  },
);

scenario("a canceled disclosure changes nothing", DETAIL, async ({ run, $, takeLog }) => {
  await run(() => add(new AdfRichShowDetail("d", { clientListeners: { disclosure: noteAndCancel } })));
  await $("d::disclosure").click();
  assert.deepEqual([await takeLog(), await $("a").isVisible()], [["d disclosure"], false]);
});

scenario(
  "a poll waits for its reply, rests while the user is away, and stops when told",
  form(`<span id="p" hidden></span>`),
  async ({ run, page, host, installClock }) => {
    await installClock();
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.keyboard.press("a");
    await run(() => add(new AdfRichPoll("p", { interval: 1000, timeout: 10_000, clientListeners: { poll: note } })));
    const pollsDuring = async (milliseconds) => (
      await page.clock.runFor(milliseconds),
      run(() => log.splice(0).length)
    );

    assert.equal(await pollsDuring(3500), 1);
    const replied = run(() =>
      new Promise((resolve) => AdfPage.PAGE.addBusyStateListener(null, resolve)).then(() => {}),
    );
    await run(() => get("p").addEventListener("poll", (event) => event.cancel()));
    assert.match((await host.answer()).fields["event.p"], /<s>poll</);
    await replied;
    assert.equal(await pollsDuring(20_000), 7);
    await page.keyboard.press("a");
    assert.equal(await pollsDuring(2000), 2);
    await run(() => get("p").setInterval(-1));
    assert.equal(await pollsDuring(2000), 0);
  },
);

scenario(
  "an empty field's value is the empty string, or null if it has a converter",
  field("a") + field("b"),
  async ({ run }) => {
    await run(() => add(new AdfRichInputText("a"), new AdfRichInputText("b", { converter: new TrIntegerConverter() })));
    assert.deepEqual(await run(() => [get("a").getValue(), get("b").getValue()]), ["", null]);
  },
);
