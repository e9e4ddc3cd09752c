/** A checkbox. */
var AdfRichSelectBooleanCheckbox = AdfUIComponents.createComponentClass("AdfRichSelectBooleanCheckbox", {
  componentType: "oracle.adf.RichSelectBooleanCheckbox",
  superclass: AdfUISelectBoolean,
  propertyKeys: [...AdfDhtmlEditableValuePeer.PROPERTY_KEYS, "text", { name: "nullValueMeans", default: "null" }],
});
