/** Operations on text. Those that trim give anything else back as it is. */
var AdfStrings = class {
  /** @param {unknown} value */
  static isString(value) {
    return typeof value === "string" || value instanceof String;
  }

  /**
   * @param {string} text
   * @param {string} part
   */
  static count(text, part) {
    return part ? text.split(part).length - 1 : 0;
  }

  /**
   * @param {string} text
   * @param {string} start
   */
  static startsWith(text, start) {
    return text.startsWith(start);
  }

  /**
   * @param {string} text
   * @param {string} end
   */
  static endsWith(text, end) {
    return text.endsWith(end);
  }

  /** @param {string} text */
  static initUpperCase(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
  }

  /** @param {string} name "mouseMove" gives "MOUSE_MOVE". */
  static createConstantName(name) {
    return name.replace(/(?<=[a-z\d])[A-Z]/g, "_$&").toUpperCase();
  }

  /**
   * @param {any} value
   * @returns {string}
   */
  static toDebugString(value) {
    return value?.toDebugString?.() ?? String(value);
  }

  /** @param {any} text */
  static trim(text) {
    return text?.trim?.() ?? text;
  }

  /** @param {any} text */
  static trimLeading(text) {
    return text?.trimStart?.() ?? text;
  }

  /** @param {any} text */
  static trimTrailing(text) {
    return text?.trimEnd?.() ?? text;
  }
};
