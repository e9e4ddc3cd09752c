/** A window with buttons, which asks the user something. */
var AdfRichDialog = AdfUIComponents.createComponentClass("AdfRichDialog", {
  componentType: "oracle.adf.RichDialog",
  superclass: AdfUIDialog,
  propertyKeys: [
    ...AdfDhtmlPanelWindowPeer.PROPERTY_KEYS,
    { name: "modal", default: true },
    { name: "type", default: "okCancel" },
    { name: "okVisible", default: true },
    { name: "cancelVisible", default: true },
    "affirmativeTextAndAccessKey",
    "noTextAndAccessKey",
    "cancelTextAndAccessKey",
  ],
});
