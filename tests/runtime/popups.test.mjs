import assert from "node:assert/strict";
import { fragment, script } from "./support/host.mjs";
import { button, field, form, popup } from "./support/markup.mjs";
import { scenario } from "./support/scenario.mjs";

const isOpen = () => get("p").isPopupVisible();
const INLINE = form(`${button("open")}${field("outside")}<div id="g">${popup("p", button("inside"))}</div>`);

function addPopup({ trigger, ...properties } = {}) {
  const clientListeners = { popupOpening: note, popupOpened: note, popupCanceled: note, popupClosed: note };
  add(new AdfRichPopup("p", { clientListeners, ...properties }), new AdfRichInputText("outside", { required: true }));
  add(new AdfRichCommandButton("open", { behaviors: [new AdfShowPopupBehavior("p", null, null, trigger)] }));
}

scenario("a popup says when it opens, is canceled and closes", INLINE, async ({ run, takeLog }) => {
  await run(addPopup);
  assert.equal(await run(() => (get("p").show(), get("p").show(), get("p").isPopupVisible())), true);
  await run(() => (get("p").hide(), get("p").hide(), get("p").cancel()));
  assert.deepEqual(await takeLog(), ["p popupOpening", "p popupOpened", "p popupClosed"]);
  await run(() => (get("p").show(), get("p").cancel()));
  assert.deepEqual(await takeLog(), ["p popupOpening", "p popupOpened", "p popupCanceled", "p popupClosed"]);
  await run(() => (get("p").addEventListener("popupOpening", (event) => event.cancel()), get("p").show()));
  assert.deepEqual([await takeLog(), await run(isOpen)], [["p popupOpening"], false]);
});

scenario(
  "showPopupBehavior neither validates nor posts, and Escape or a click outside dismisses",
  INLINE,
  async ({ run, $, page, host, focusedId }) => {
    await run(addPopup);
    await $("open").press("Enter");
    assert.deepEqual([await run(isOpen), await focusedId()], [true, "inside"]);
    await page.keyboard.press("Escape");
    assert.deepEqual([await run(isOpen), await focusedId()], [false, "open"]);
    await $("open").click();
    await $("inside").click();
    assert.equal(await run(isOpen), true);
    await page.mouse.click(900, 500);
    assert.deepEqual([await run(isOpen), host.postCount], [false, 0]);
  },
);

scenario("a context menu opens at the mouse", INLINE, async ({ run, $, page }) => {
  await run(addPopup, { trigger: "contextMenu" });
  await page.mouse.click(20, 15, { button: "right" });
  const { x, y } = await $("p").boundingBox();
  assert.deepEqual([x, y], [20, 15]);
});

scenario(
  "a hover popup waits for the mouse to rest, and follows it in and out",
  INLINE,
  async ({ run, $, page, focusedId, installClock }) => {
    await run(addPopup, { trigger: "mouseHover" });
    await installClock();
    await page.clock.pauseAt(Date.now() + 600_000);
    const openAfter = async (milliseconds) => (await page.clock.runFor(milliseconds), run(isOpen));
    await $("outside::content").focus();
    await page.mouse.move(20, 15);
    assert.equal(await openAfter(100), false);
    await page.mouse.move(900, 500);
    assert.equal(await openAfter(1000), false);
    await page.mouse.move(20, 15);
    assert.deepEqual([await openAfter(1000), await focusedId()], [true, "outside::content"]);
    const { x, y } = await $("inside").boundingBox();
    await page.mouse.move(x + 5, y + 5);
    assert.equal(await openAfter(1000), true);
    await page.mouse.move(900, 500);
    assert.equal(await openAfter(1000), false);
  },
);

scenario("a popup can dismiss itself after a while", INLINE, async ({ run, page, installClock }) => {
  await run(addPopup, { autoDismissalTimeout: 3 });
  await installClock();
  await page.clock.pauseAt(Date.now() + 600_000);
  await run(() => get("p").show());
  await page.clock.runFor(2900);
  assert.equal(await run(isOpen), true);
  await page.clock.runFor(200);
  assert.equal(await run(isOpen), false);
});

const ANCHORED = `<div id="anchor" style="position: absolute; left: 400px; top: 300px; width: 200px; height: 100px"></div>
  <dialog id="p" class="af-popup" style="width: 80px; height: 40px"></dialog>`;

function positionsOf(alignments) {
  if (!get("p")) add(new AdfRichPopup("p"));
  const positions = alignments.map((align) => {
    get("p").show({ align, alignId: "anchor" });
    const { x, y } = document.getElementById("p").getBoundingClientRect();
    get("p").hide();
    return [align, [x, y]];
  });
  return Object.fromEntries(positions);
}

scenario("each alignment puts the popup where it says", ANCHORED, async ({ run }) => {
  const expected = {
    after_start: [400, 400],
    afterStart: [400, 400],
    after_center: [460, 400],
    after_end: [520, 400],
    before_start: [400, 260],
    before_center: [460, 260],
    before_end: [520, 260],
    start_before: [320, 300],
    start_center: [320, 330],
    start_after: [320, 360],
    end_before: [600, 300],
    end_center: [600, 330],
    end_after: [600, 360],
    overlap: [400, 300],
  };
  assert.deepEqual(await run(positionsOf, Object.keys(expected)), expected);
});

scenario("alignment mirrors for right-to-left text, and flips to stay in view", ANCHORED, async ({ run, page }) => {
  await run(() => (document.body.dir = "rtl"));
  assert.deepEqual(await run(positionsOf, ["after_start", "end_before"]), {
    after_start: [520, 400],
    end_before: [320, 300],
  });
  await run(() => (document.body.dir = "ltr"));
  await page.setViewportSize({ width: 640, height: 420 });
  assert.deepEqual(await run(positionsOf, ["after_start", "end_before"]), {
    after_start: [400, 260],
    end_before: [320, 300],
  });
});

const LAZY = form(button("open") + field("outside") + popup("p", `<div id="p::content"></div>`));

for (const [contentDelivery, requests] of [
  ["lazy", 1],
  ["lazyUncached", 2],
]) {
  scenario(
    `${contentDelivery} content is fetched ${requests === 1 ? "once" : "each time"}`,
    LAZY,
    async ({ run, $, host, page, settled }) => {
      await run(addPopup, { contentDelivery });
      for (let opening = 0; opening < 2; opening++) {
        await $("open").click();
        if (opening < requests) {
          assert.equal(await run(isOpen), false);
          assert.match(
            (await host.answer(fragment(`<div id="p::content">Fetched</div>`))).fields["event.p"],
            /<s>fetch</,
          );
        }
        await settled();
        assert.equal(await page.getByText("Fetched").isVisible(), true);
        await page.keyboard.press("Escape");
      }
      assert.equal(host.postCount, requests);
    },
  );
}

for (const [autoCancel, staysOpen] of [
  ["enabled", false],
  ["disabled", true],
]) {
  scenario(
    `with autoCancel ${autoCancel}, a replaced popup ${staysOpen ? "stays open" : "is canceled"}`,
    INLINE,
    async ({ run, $, host, takeLog }) => {
      await run(addPopup, { autoCancel });
      await run(() => (get("p").show(), AdfCustomEvent.queue(get("open"), "refresh")));
      await host.answer(fragment(`<div id="g">${popup("p", "new")}</div>`) + script(`add(new AdfRichPopup("p"))`));
      assert.equal((await takeLog()).includes("p popupCanceled"), !staysOpen);
      assert.deepEqual([await run(isOpen), await $("p").isVisible()], [staysOpen, staysOpen]);
    },
  );
}
