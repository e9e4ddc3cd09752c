/** Where a logger's records go. A subclass overrides `PublishImpl`. */
var AdfLogWriter = class extends AdfObject {
  getFilter() {
    return this._filter ?? null;
  }

  /** @param {((record: AdfLogRecord) => boolean) | null} filter */
  setFilter(filter) {
    this._filter = filter;
  }

  /** @param {AdfLogRecord} record */
  publish(record) {
    if (!this._closed && (!this._filter || this._filter(record))) this.PublishImpl(record);
  }

  /** @param {AdfLogRecord} _record */
  PublishImpl(_record) {
    AdfAssert.failedInAbstractFunction();
  }

  /** For a subclass that holds records back. */
  flush() {}

  /** Later records are dropped. */
  close() {
    this.flush();
    this._closed = true;
  }
};
