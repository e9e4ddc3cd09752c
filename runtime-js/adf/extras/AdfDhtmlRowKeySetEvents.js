/** Makes selection and disclosure events in which no row is both removed and added. */
var AdfDhtmlRowKeySetEvents = class extends AdfRowKeySetChangeEvent {
  /**
   * @param {AdfUIComponent} source
   * @param {string} type
   * @param {Record<string, boolean> | null} removed
   * @param {Record<string, boolean> | null} added
   */
  static createRowKeySetChangeEvent(source, type, removed, added) {
    const { removeAll } = AdfCollections;
    return AdfDhtmlRowKeySetEvents._create(
      source,
      type,
      removeAll(removed ?? {}, added),
      removeAll(added ?? {}, removed),
    );
  }

  /**
   * @param {AdfUIComponent} source
   * @param {string} type
   * @param {unknown[] | null} removed
   * @param {unknown[] | null} added
   */
  static createOrderedRowKeySetChangeEvent(source, type, removed, added) {
    /** @type {(keys: unknown[] | null, others: unknown[] | null) => unknown[]} */
    const without = (keys, others) => keys?.filter((key) => !others?.includes(key)) ?? [];
    return AdfDhtmlRowKeySetEvents._create(source, type, without(removed, added), without(added, removed));
  }

  /**
   * @param {AdfUIComponent} source
   * @param {string} type
   * @param {object} removed
   * @param {object} added
   */
  static _create(source, type, removed, added) {
    const EventClass = type === AdfSelectionEvent.SELECTION_EVENT_TYPE ? AdfSelectionEvent : AdfRowDisclosureEvent;
    return new EventClass(source, removed, added);
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
