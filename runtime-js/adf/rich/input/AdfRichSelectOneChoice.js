/** A drop-down list. */
var AdfRichSelectOneChoice = AdfUIComponents.createComponentClass("AdfRichSelectOneChoice", {
  componentType: "oracle.adf.RichSelectOneChoice",
  superclass: AdfUISelectOne,
  propertyKeys: [
    ...AdfDhtmlEditableValuePeer.PROPERTY_KEYS,
    "unselectedLabel",
    { name: "editable", default: "inherit" },
    { name: "mode", default: "default" },
    { name: "valuePassThru", default: false, secured: true },
  ],
});
