import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

const PROGRAMS = { Chromium: ["chromium", "chromium-browser", "google-chrome"], Firefox: ["firefox-esr", "firefox"] };

export const BROWSERS = Object.keys(PROGRAMS);

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Throws when there is no browser: a skipped suite would look like a passing one. */
export function findBrowser(name) {
  const variable = name.toUpperCase();
  if (process.env[variable]) return process.env[variable];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = PROGRAMS[name].flatMap((program) => folders.map((folder) => join(folder, program)));
  const found = candidates.find(isExecutable);
  if (!found) throw new Error(`${name} is not on PATH. Install it, or set ${variable} to its path.`);
  return found;
}

/** Starts a headless browser. The caller closes it. */
export function launchBrowser(name = "Chromium") {
  const executablePath = findBrowser(name);
  if (name === "Chromium") return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  // This channel drives a stock Firefox over WebDriver BiDi. package.json holds Playwright at 1.64, because later
  // versions send a command that Firefox ESR 153 lacks. The tests use addresses alone, so nothing needs DNS.
  return firefox.launch({ executablePath, channel: "moz-firefox", firefoxUserPrefs: { "network.dns.disabled": true } });
}
