/* global Desk, jQuery */

/**
 * The order form: its widgets, its shortcut, and a warning about large orders.
 */
Desk.define("order", function () {
  "use strict";

  var $ = jQuery;
  var notices = Desk.use("notices");

  /** Orders above this many cents need approval. */
  var APPROVAL_LIMIT = 50000;
  var LONGEST_NOTE = 40;

  function warnOfApproval() {
    if (Number($("#total").attr("data-cents")) > APPROVAL_LIMIT) {
      var limit = Desk.use("money").format(APPROVAL_LIMIT);
      notices.show("approval", "Orders above " + limit + " need approval.", { warning: true });
    } else {
      notices.dismiss("approval");
    }
  }

  $(function () {
    Desk.use("stepper").attach("#quantity", { minimum: 1, maximum: 99 });
    Desk.use("characterCount").attach("#note", LONGEST_NOTE);
    Desk.use("shortcuts").press("Alt+R", "recalculate");
  });
  Desk.onRender(warnOfApproval);

  return { approvalLimit: APPROVAL_LIMIT };
});
