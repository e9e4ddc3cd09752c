/** @param {AdfComponentEvent} event */
function showCount(event) {
  var counter = event.getSource();
  counter.findComponent("result")?.setProperty("value", "Counted to " + counter.getProperty("count") + ".");
}
