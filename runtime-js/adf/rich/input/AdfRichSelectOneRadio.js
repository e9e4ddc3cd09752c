/** A group of radio buttons. */
var AdfRichSelectOneRadio = AdfUIComponents.createComponentClass("AdfRichSelectOneRadio", {
  componentType: "oracle.adf.RichSelectOneRadio",
  superclass: AdfUISelectOne,
  propertyKeys: [
    ...AdfDhtmlEditableValuePeer.PROPERTY_KEYS,
    "unselectedLabel",
    { name: "layout", default: "vertical" },
    { name: "valuePassThru", default: false, secured: true },
  ],
});
