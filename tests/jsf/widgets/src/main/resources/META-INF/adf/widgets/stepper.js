/* global Desk, jQuery */

/**
 * Lets the arrow and page keys change the number in a text field.
 */
Desk.define("stepper", function () {
  "use strict";

  var STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

  return {
    /**
     * @param {string} selector
     * @param {{minimum: number, maximum: number}} range
     */
    attach: function (selector, range) {
      jQuery(selector).on("keydown", function (event) {
        var step = STEPS[event.key];
        if (step === undefined) {
          return;
        }
        event.preventDefault();

        // What is not a number counts as the least that is allowed.
        var current = parseInt(this.value, 10);
        var next = isNaN(current) ? range.minimum : current + step;
        this.value = Math.min(range.maximum, Math.max(range.minimum, next));
      });
    },
  };
});
