/** Makes the event that a component would send, from its type and what its getters are to give. */
var AdfTestKitEvents = class {
  /** @type {Record<string, (source: AdfUIComponent, details: any) => AdfComponentEvent>} */
  static #FACTORIES = {
    action: (source) => {
      const event = new AdfActionEvent(source);
      event.setPartial(Boolean(source.getProperty("partialSubmit")));
      return event;
    },
    valueChange: (source, { oldValue, newValue }) =>
      new AdfValueChangeEvent(source, oldValue, newValue, source.getProperty("autoSubmit")),
    dialog: (source, { outcome }) => new AdfDialogEvent(source, outcome),
    disclosure: (source, { expanded }) => new AdfDisclosureEvent(source, expanded),
    selection: (source, { removedSet = {}, addedSet = {} }) => new AdfSelectionEvent(source, removedSet, addedSet),
    rowDisclosure: (source, { removedSet = {}, addedSet = {} }) =>
      new AdfRowDisclosureEvent(source, removedSet, addedSet),
    sort: (source, { properties, orders }) => new AdfSortEvent(source, properties, orders),
    query: (source) => new AdfQueryEvent(source),
    queryOperation: (source, { operation, value }) => new AdfQueryOperationEvent(source, operation, value),
    launchPopup: (source) => new AdfLaunchPopupEvent(source),
    returnPopup: (source, { value }) => new AdfReturnPopupEvent(source, value),
    returnPopupData: (source) => new AdfReturnPopupDataEvent(source),
    return: (source) => new AdfReturnEvent(source),
    poll: (source) => new AdfPollEvent(source),
    popupOpening: (source, { hints = {} }) => new AdfPopupOpeningEvent(source, hints),
    popupOpened: (source) => new AdfPopupOpenedEvent(source),
    popupClosed: (source) => new AdfPopupClosedEvent(source),
    popupCanceled: (source) => new AdfPopupCanceledEvent(source),
  };

  /**
   * @param {AdfUIComponent} source
   * @param {string} type
   * @param {Record<string, unknown>} details For `selectedDate`, the event gets `getSelectedDate`, and for a boolean also `is...`.
   */
  static create(source, type, details) {
    const event = Object.hasOwn(this.#FACTORIES, type)
      ? this.#FACTORIES[type](source, details)
      : new AdfComponentEvent(source, type);
    for (const [name, value] of Object.entries(details)) {
      for (const verb of typeof value === "boolean" ? ["get", "is"] : ["get"]) {
        const getter = verb + AdfStrings.initUpperCase(name);
        if (!(getter in event)) Reflect.set(event, getter, () => value);
      }
    }
    if (event instanceof AdfRowKeySetChangeEvent) this.#changeRows(event);
    return event;
  }

  /**
   * A listener finds the rows as they are after the event.
   *
   * @param {AdfRowKeySetChangeEvent} event
   */
  static #changeRows(event) {
    const name = event instanceof AdfSelectionEvent ? "selectedRowKeys" : "disclosedRowKeys";
    const staying = AdfCollections.removeAll(event.getSource().getProperty(name) ?? {}, event.getRemovedSet() ?? null);
    event.getSource().initializeProperty(name, { ...staying, ...event.getAddedSet() });
  }
};
