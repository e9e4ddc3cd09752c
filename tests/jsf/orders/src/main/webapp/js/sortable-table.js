/* global Desk, jQuery */

/**
 * Sorts a plain table when a heading is clicked. The heading's data-sort attribute names the kind of its column.
 */
Desk.define("sortableTable", function () {
  "use strict";

  var $ = jQuery;

  /** For each kind of column, how two of its cells compare. */
  var COMPARATORS = {
    text: function (firstCell, secondCell) {
      // "A-9" comes before "A-10".
      return firstCell.textContent.localeCompare(secondCell.textContent, "en", { numeric: true });
    },
    date: function (firstCell, secondCell) {
      return Date.parse(firstCell.textContent) - Date.parse(secondCell.textContent);
    },
    money: function (firstCell, secondCell) {
      return firstCell.getAttribute("data-cents") - secondCell.getAttribute("data-cents");
    },
  };

  /** Sorts by a column, upwards unless it is already sorted so. */
  function sortBy(table, heading) {
    var compare = COMPARATORS[heading.getAttribute("data-sort")];
    var columnIndex = heading.cellIndex;
    var direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    var rows = table.find("tbody > tr").get();

    rows.sort(function (firstRow, secondRow) {
      return direction * compare(firstRow.cells[columnIndex], secondRow.cells[columnIndex]);
    });
    table.find("tbody").append(rows);

    table.find("th").removeAttr("aria-sort");
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  }

  /**
   * Makes a table sortable by mouse and by keyboard.
   *
   * @param {string} selector
   */
  function attach(selector) {
    var table = $(selector);
    table
      .find("th[data-sort]")
      .attr("tabindex", 0)
      .on("click keydown", function (event) {
        if (event.type === "click" || event.key === "Enter") {
          sortBy(table, this);
        }
      });
  }

  return { attach: attach };
});
