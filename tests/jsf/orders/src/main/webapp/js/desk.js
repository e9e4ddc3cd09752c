/*! The order desk. Licensed under the Apache License, Version 2.0. */
/* global window, jQuery */

/**
 * The one global of the application. Each script defines a module in it, and takes the modules
 * that it needs from scripts that were loaded earlier.
 */
var Desk = (function ($) {
  "use strict";

  var modules = {};
  var namesInLoadOrder = [];

  /**
   * Runs a module's factory at once, and keeps what it returns.
   *
   * @param {string} name
   * @param {function(): Object} factory
   */
  function define(name, factory) {
    if (Object.prototype.hasOwnProperty.call(modules, name)) {
      throw new Error("The script of '" + name + "' is on this page twice");
    }
    modules[name] = factory();
    namesInLoadOrder.push(name);
  }

  /**
   * Gives a module that has been defined.
   *
   * @param {string} name
   * @return {Object}
   */
  function use(name) {
    if (!Object.prototype.hasOwnProperty.call(modules, name)) {
      throw new Error("The script of '" + name + "' must be loaded earlier");
    }
    return modules[name];
  }

  /**
   * Calls a function when the page is ready, and again whenever a partial submit has replaced a part of it.
   *
   * @param {function()} listener
   */
  function onRender(listener) {
    $(function () {
      listener();
      window.TrPage.getInstance().addDomReplaceListener(function () {
        listener();
      });
    });
  }

  return { define: define, use: use, onRender: onRender, loaded: namesInLoadOrder };
})(jQuery);

window.Desk = Desk;
