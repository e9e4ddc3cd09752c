/* global Desk, jQuery */

/**
 * The statement of a customer who has signed in. The credit limit in here is not for the public.
 */
Desk.define("statement", function () {
  "use strict";

  var $ = jQuery;
  var money = Desk.use("money");
  var CREDIT_LIMIT = 100000;

  /** The sum of all invoices, less the credit notes. */
  function balance() {
    var sum = 0;
    $("#invoices [data-cents]").each(function () {
      sum += Number(this.getAttribute("data-cents"));
    });
    return sum;
  }

  $(function () {
    money.show("#invoices");
    Desk.use("sortableTable").attach("#invoices");
    $("#holder").text(Desk.use("terms").holder);
    $("#balance").text(money.format(balance()));
    if (balance() > CREDIT_LIMIT) {
      Desk.use("notices").show("credit", "You are over your confidential credit limit.", { warning: true });
    }
  });

  return { balance: balance };
});
