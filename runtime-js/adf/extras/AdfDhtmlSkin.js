/** What a skin would send from the server, read from the page: it has no other. */
var AdfDhtmlSkin = class extends AdfLookAndFeel {
  /** @param {string} key For "af|dialog-tr-open-duration", the page's CSS sets `--af-dialog-tr-open-duration` on `:root`. */
  getSkinProperty(key) {
    const name = `--${key.replace(/[^\w-]+/g, "-")}`;
    return getComputedStyle(document.documentElement).getPropertyValue(name).trim() || undefined;
  }

  /** @param {string} name It stays as it is, since no skin shortens it. */
  getStyleClass(name) {
    return name;
  }

  /** @param {string} key Of a `<template data-skin-key>` that holds the icon. */
  getIcon(key) {
    return AdfDhtmlSkin._entry(key)?.firstElementChild?.cloneNode(true) ?? null;
  }

  /** @param {string} key Of a `<template data-skin-key>` that holds the text. */
  getTranslatedString(key) {
    return AdfDhtmlSkin._entry(key)?.textContent ?? undefined;
  }

  /** @param {string} key */
  static _entry(key) {
    return [...document.querySelectorAll("template")].find((each) => each.dataset.skinKey === key)?.content;
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
