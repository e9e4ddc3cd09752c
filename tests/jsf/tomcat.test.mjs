import { after, before, test } from "node:test";
import { launchBrowser } from "../support/browser.mjs";
import { runScenarios } from "./support/scenarios.mjs";
import { ORDERS_WAR, startTomcat } from "./support/tomcat.mjs";

let browser, tomcat;
before(async () => {
  browser = await launchBrowser();
  tomcat = await startTomcat({ "/orders": ORDERS_WAR });
});
after(() => Promise.all([browser?.close(), tomcat?.stop()]));

test("the order desk works straight from Tomcat", (t) => runScenarios(t, browser, `${tomcat.origin}/orders/`));
