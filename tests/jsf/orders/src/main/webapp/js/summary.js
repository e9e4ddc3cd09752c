/* global Desk, jQuery */

/**
 * The total of an order, in the currency that the visitor picks.
 */
Desk.define("summary", function () {
  "use strict";

  var $ = jQuery;
  var money = Desk.use("money");

  function showTotal() {
    money.show("#summary", $("#currency").val());
  }

  $(function () {
    var picker = $("#currency").on("change", showTotal);
    $.each(Desk.use("rates"), function (currency) {
      $("<option>").text(currency).appendTo(picker);
    });
  });
  Desk.onRender(showTotal);

  return { showTotal: showTotal };
});
