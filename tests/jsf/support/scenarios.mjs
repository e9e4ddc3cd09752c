// What a visitor does at the order desk. It must go the same way however the application is served.
import assert from "node:assert/strict";

export const USERS = ["north", "south"];
const TEMPLATE_MODULES = ["money", "notices", "sortableTable", "shortcuts", "characterCount", "rates"];

/** Gives `visit` a page in a new profile, and fails on any console error, exception or failed request. */
export async function withPage(browser, visit) {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("response", (answer) => answer.status() >= 400 && problems.push(`${answer.status()} ${answer.url()}`));
    try {
      return await visit(page);
    } finally {
      // These come first, as they are the cause of whatever else failed.
      assert.deepEqual(problems, []);
    }
  } finally {
    await context.close();
  }
}

/** Waits until an element has exactly this text. */
const shows = (page, selector, text) => page.locator(selector).getByText(text, { exact: true }).waitFor();

export async function openOrder(page, base) {
  await page.goto(`${base}faces/order.xhtml`);
  await shows(page, "#summary", "€12.50");
}

/** Asks for the statement, and signs in on the way. */
export async function openStatement(page, base, user) {
  await page.goto(`${base}faces/account/statement.xhtml`);
  await page.fill("[name=j_username]", user);
  await page.fill("[name=j_password]", `${user}-password`);
  await page.click("#submit");
  await shows(page, "body", "€1,324.50");
}

const SCENARIOS = {
  async "each script runs once, in the page's order, and the skin applies"(page, base) {
    await openOrder(page, base);
    assert.deepEqual(await page.evaluate(() => Desk.loaded), [...TEMPLATE_MODULES, "stepper", "order", "summary"]);
    assert.equal(await page.evaluate(() => jQuery.fn.jquery), "3.7.1");
    assert.equal(await page.$eval("h1", (title) => getComputedStyle(title).color), "rgb(26, 77, 128)");
  },

  async "the widgets of the library jar and the rates of the Java loader work"(page, base) {
    await openOrder(page, base);
    await page.press("#quantity", "PageUp");
    assert.equal(await page.inputValue("#quantity"), "11");
    await page.fill("#note", "Ring twice");
    assert.equal(await page.textContent("#note-count"), "30 characters left");
    await page.selectOption("#currency", "GBP");
    assert.equal(await page.textContent("#total"), "£10.00");
  },

  async "client validation stops a bad order before it is sent"(page, base) {
    await openOrder(page, base);
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
    await page.fill("#quantity", "100");
    await page.click("#place");
    await shows(page, "#order", "Name the customer.");
    await shows(page, "#order", "Order from 1 to 99.");
    assert.deepEqual(posts, []);
  },

  async "a partial submit updates the summary without loading the page again"(page, base) {
    await openOrder(page, base);
    await page.evaluate(() => (window.isSamePage = true));
    await page.fill("#customer", "Café Zoë");
    await page.fill("#quantity", "50");
    await page.keyboard.press("Alt+R");
    await shows(page, "#summary", "€625.00");
    await shows(page, "#notices", "Orders above €500.00 need approval.");
    // Trinidad drops a submit within 200 ms of the last, as a double click.
    await page.waitForFunction(() => !window._pprBlocking && !window._recentSubmit(new Date()));
    await page.click("#place");
    await shows(page, "#summary", "Placed for Café Zoë");
    assert.equal(await page.evaluate(() => window.isSamePage), true);
  },

  async "the login page's script runs before anyone has signed in"(page, base) {
    await page.goto(`${base}faces/account/statement.xhtml`);
    await page.click("#submit");
    assert.equal(await page.textContent("#problem"), "Enter your name and your password.");
  },

  async "each user who signs in gets their own statement"(page, base) {
    for (const user of USERS) {
      await withPage(page.context().browser(), async (own) => {
        await openStatement(own, base, user);
        assert.deepEqual([await own.textContent("#user"), await own.textContent("#holder")], [user, user]);
        assert.deepEqual(await own.evaluate(() => Desk.loaded), [...TEMPLATE_MODULES, "terms", "statement"]);
        await own.click("th[data-sort=money]");
        const amounts = await own.locator("#invoices [data-cents]").allTextContents();
        assert.deepEqual(amounts, ["(€25.00)", "€99.50", "€1,250.00"]);
      });
    }
  },

  async "a protected script is refused without a login, also after a user has loaded it"(page, base) {
    await openStatement(page, base, USERS[0]);
    for (const script of ["account/statement.js", "rates/contract/terms.js"]) {
      const text = await (await fetch(base + script)).text();
      assert.match(text, /j_security_check/);
      assert.doesNotMatch(text, /Desk\.define/);
    }
  },
};

/** Runs every scenario as a subtest of `t`. `base` is the application's URL, with a slash at its end. */
export async function runScenarios(t, browser, base) {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    await t.test(name, () => withPage(browser, (page) => scenario(page, base)));
  }
}
