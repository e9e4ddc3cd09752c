/* global Desk, jQuery */

/**
 * Short messages at the top of the page. The container is a live region, so screen readers speak them.
 */
Desk.define("notices", function () {
  "use strict";

  var $ = jQuery;
  var MOST_AT_ONCE = 3;

  function container() {
    return $("#notices");
  }

  /** Takes away the notice on a topic, if there is one. */
  function dismiss(topic) {
    container()
      .children()
      .filter(function () {
        return $(this).data("topic") === topic;
      })
      .remove();
  }

  /**
   * Shows a notice in place of any other on the same topic. A click dismisses it.
   *
   * @param {string} topic
   * @param {string} message plain text
   * @param {{warning: boolean}} [options]
   */
  function show(topic, message, options) {
    var settings = $.extend({ warning: false }, options);
    dismiss(topic);
    $("<div>")
      .addClass("desk-notice")
      .toggleClass("desk-notice-warning", settings.warning)
      .data("topic", topic)
      .text(message)
      .on("click", function () {
        dismiss(topic);
      })
      .appendTo(container());

    // The oldest give way.
    container().children().slice(0, -MOST_AT_ONCE).remove();
  }

  return { show: show, dismiss: dismiss };
});
