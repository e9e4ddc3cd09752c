/** Questions about a shuttle. Its value is the items on the trailing side, and its selection those that are highlighted. */
var AdfShuttleUtils = class {
  /**
   * @param {AdfUIComponent} shuttle
   * @returns {unknown[]}
   */
  static #selection(shuttle) {
    return shuttle.getProperty("selection") ?? [];
  }

  /**
   * @param {AdfUIComponent} shuttle
   * @param {unknown} value
   */
  static isSelected(shuttle, value) {
    return AdfShuttleUtils.#selection(shuttle).includes(value);
  }

  /**
   * @param {AdfUIComponent} shuttle
   * @param {unknown} value
   */
  static isLeading(shuttle, value) {
    return !shuttle.getProperty("value")?.includes(value);
  }

  /** @param {AdfUIComponent} shuttle */
  static getLeadSelection(shuttle) {
    return AdfShuttleUtils.#selection(shuttle).filter((value) => AdfShuttleUtils.isLeading(shuttle, value));
  }

  /** @param {AdfUIComponent} shuttle */
  static getTrailSelection(shuttle) {
    return AdfShuttleUtils.#selection(shuttle).filter((value) => !AdfShuttleUtils.isLeading(shuttle, value));
  }

  /**
   * The item that has joined the selection, or else the one that has left it.
   *
   * @param {AdfUIComponent} shuttle
   * @param {unknown[] | null} [oldSelection]
   */
  static getLastSelectionChange(shuttle, oldSelection) {
    const selection = AdfShuttleUtils.#selection(shuttle);
    const joined = selection.findLast((value) => !oldSelection?.includes(value));
    return joined ?? oldSelection?.findLast((value) => !selection.includes(value)) ?? null;
  }
};
