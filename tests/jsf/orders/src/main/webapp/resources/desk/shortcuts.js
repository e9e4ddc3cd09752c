/* global document, Desk, jQuery */

/**
 * Keyboard shortcuts, named like "Alt+R".
 */
Desk.define("shortcuts", function () {
  "use strict";

  var actionsByName = {};

  /** The name of the keys that are down in an event, with the modifiers in a fixed order. */
  function nameOf(event) {
    var parts = [];
    if (event.ctrlKey) parts.push("Ctrl");
    if (event.altKey) parts.push("Alt");
    if (event.shiftKey) parts.push("Shift");
    parts.push(event.key.length === 1 ? event.key.toUpperCase() : event.key);
    return parts.join("+");
  }

  jQuery(document).on("keydown", function (event) {
    var action = actionsByName[nameOf(event)];
    if (action) {
      event.preventDefault();
      action();
    }
  });

  return {
    /** Makes a shortcut press the button with an id, which a partial submit may have replaced meanwhile. */
    press: function (name, buttonId) {
      actionsByName[name] = function () {
        document.getElementById(buttonId).click();
      };
    },
  };
});
