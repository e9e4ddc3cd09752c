/* global Desk, jQuery */

/**
 * Says below a text field how many more characters it takes.
 */
Desk.define("characterCount", function () {
  "use strict";

  function describe(remaining) {
    var count = Math.abs(remaining);
    var noun = count === 1 ? "character" : "characters";
    return count + " " + noun + (remaining < 0 ? " too many" : " left");
  }

  return {
    /**
     * @param {string} selector
     * @param {number} limit
     */
    attach: function (selector, limit) {
      var field = jQuery(selector);
      var counter = jQuery("<div>")
        .attr("id", field.attr("id") + "-count")
        .insertAfter(field);

      function update() {
        // Counts code points, so that an emoji is one character.
        var remaining = limit - Array.from(field.val()).length;
        counter.text(describe(remaining)).toggleClass("desk-over-limit", remaining < 0);
      }

      field.on("input", update);
      update();
    },
  };
});
