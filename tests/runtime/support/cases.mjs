/** What both-browsers.test.mjs runs. */
export const CASES = [];

/**
 * Declares a test whose `action` runs in a page that has the test kit, and must give `expected`. A regular expression
 * in that stands for any text that it matches. The page has `mount`, an empty `log`, and `failureOf(promise)`.
 */
export function inPage(name, action, expected) {
  CASES.push({ name, action, expected });
}
