/** One submission of a form, with the events that it carries. */
var AdfDhtmlRequest = class {
  /** @type {HTMLFormElement | null} */
  form;
  /** @type {ReturnType<AdfDhtmlPendingChanges["snapshot"]>} */
  changes;

  /**
   * @param {AdfComponentEvent} event
   * @returns {HTMLFormElement | null}
   */
  static formOf(event) {
    const element = document.getElementById(event.getSource().getClientId());
    return element?.closest("form") ?? document.querySelector("form");
  }

  /** @param {AdfComponentEvent} event */
  static isPartial(event) {
    return event.isPartial() && !event.isFullSubmitForced() && event.isResponseExpected();
  }

  /** @param {AdfComponentEvent[]} events */
  constructor(events) {
    /** @type {AdfComponentEvent[]} */
    this.events = events;
    this.form = new.target.formOf(events[0]);
    this.changes = AdfPage.PAGE.__changes.snapshot();
  }

  /** The components that the events are confined to. Null if any of them concerns the whole page. */
  roots() {
    const roots = this.events.flatMap((event) => event.getSource().getDefaultEventRoot(event) ?? []);
    return roots.length === this.events.length ? [...new Set(roots)] : null;
  }

  /** The form's own fields, but for files, and the protocol's. */
  fields() {
    const fields = new URLSearchParams();
    for (const [name, value] of this.form ? new FormData(this.form) : []) {
      if (typeof value === "string") fields.append(name, value);
    }
    for (const [name, value] of this.protocolFields()) fields.set(name, value);
    return fields;
  }

  /** @returns {[string, string][]} */
  protocolFields() {
    const viewStateField = 'input[name="javax.faces.ViewState"]';
    const viewState = this.form?.querySelector(viewStateField) ?? document.querySelector(viewStateField);
    /** @type {[string, string][]} */
    const fields = [
      ["org.apache.myfaces.trinidad.faces.FORM", this.form?.getAttribute("id") ?? ""],
      ["javax.faces.ViewState", viewState?.getAttribute("value") ?? ""],
      ["oracle.adf.view.rich.DELTAS", this.changes.deltas],
      ["event", this.events.map((event) => event.getSource().getClientId()).join(",")],
    ];
    for (const event of this.events) {
      fields.push([`event.${event.getSource().getClientId()}`, AdfDhtmlMarshaller.marshal(event.getProperties())]);
    }
    const roots = this.roots();
    if (roots) fields.push(["oracle.adf.view.rich.PROCESS", roots.map((root) => root.getClientId()).join(",")]);
    const redraws = this.changes.redraws.join(",");
    if (redraws) fields.push(["oracle.adf.view.rich.RENDER", redraws]);
    return fields;
  }
};
