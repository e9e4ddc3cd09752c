/* global Desk, jQuery */

/**
 * Amounts of money. They are whole cents everywhere, and become text only to be shown.
 */
Desk.define("money", function () {
  "use strict";

  var SYMBOLS = { EUR: "\u20ac", GBP: "\u00a3", USD: "$" };
  var HOME_CURRENCY = "EUR";

  /** Puts a comma between each three digits, counting from the right. */
  function groupThousands(digits) {
    var groups = [];
    for (var end = digits.length; end > 0; end -= 3) {
      groups.unshift(digits.substring(Math.max(0, end - 3), end));
    }
    return groups.join(",");
  }

  /**
   * Writes an amount as accountants do, with a negative one in parentheses.
   *
   * @param {number} cents
   * @param {string} [currency] an ISO 4217 code
   * @return {string}
   */
  function format(cents, currency) {
    var code = currency || HOME_CURRENCY;
    var magnitude = Math.abs(cents);
    var wholePart = groupThousands(String(Math.floor(magnitude / 100)));
    var fraction = String(100 + (magnitude % 100)).substring(1);
    var text = (SYMBOLS[code] || code + " ") + wholePart + "." + fraction;
    return cents < 0 ? "(" + text + ")" : text;
  }

  /**
   * Converts from the home currency at today's rate, rounding half a cent away from zero.
   *
   * @param {number} cents
   * @param {string} currency
   * @return {number}
   */
  function convert(cents, currency) {
    // The rates come from the server, in a script that loads after this one.
    var rate = Desk.use("rates")[currency];
    if (rate === undefined) {
      throw new RangeError("There is no rate for " + currency);
    }
    var converted = Math.round(Math.abs(cents) * rate);
    return cents < 0 ? -converted : converted;
  }

  /**
   * Fills each element that has a data-cents attribute with its amount.
   *
   * @param {string} container a selector
   * @param {string} [currency]
   */
  function show(container, currency) {
    var code = currency || HOME_CURRENCY;
    jQuery(container)
      .find("[data-cents]")
      .text(function () {
        return format(convert(Number(this.getAttribute("data-cents")), code), code);
      });
  }

  return { format: format, convert: convert, show: show };
});
