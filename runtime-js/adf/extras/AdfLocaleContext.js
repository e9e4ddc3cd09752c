/** The page's language and direction of writing. */
var AdfLocaleContext = class extends AdfObject {
  getLocale() {
    return document.documentElement.lang || navigator.language;
  }

  isRightToLeft() {
    return getComputedStyle(document.documentElement).direction === "rtl";
  }

  getAlignBegin() {
    return this.isRightToLeft() ? "right" : "left";
  }

  getAlignEnd() {
    return this.isRightToLeft() ? "left" : "right";
  }
};
