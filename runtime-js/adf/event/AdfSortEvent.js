/** A table is to be sorted. */
var AdfSortEvent = class extends AdfDhtmlValidatingEvent {
  static SORT_EVENT_TYPE = "sort";

  /**
   * @param {AdfUIComponent} source
   * @param {any} properties The property to sort by, or several.
   * @param {any} orders Whether it ascends, or that for each.
   */
  Init(source, properties, orders) {
    super.Init(source, AdfSortEvent.SORT_EVENT_TYPE);
    /** @type {any} */
    this._sortProperties = [properties ?? []].flat();
    /** @type {any} */
    this._sortOrders = [orders ?? []].flat();
  }

  /** @returns {number} */
  getCriteriaCount() {
    return this._sortProperties.length;
  }

  getProperty(index = 0) {
    return this._sortProperties[index];
  }

  /** @param {string} property */
  setProperty(property, index = 0) {
    this._sortProperties[index] = property;
  }

  getOrder(index = 0) {
    return this._sortOrders[index];
  }

  /** @param {boolean} order */
  setOrder(order, index = 0) {
    this._sortOrders[index] = order;
  }

  /** @param {Record<string, unknown>} properties */
  AddMarshalledProperties(properties) {
    properties.properties = this._sortProperties;
    properties.orders = this._sortOrders;
  }
};
