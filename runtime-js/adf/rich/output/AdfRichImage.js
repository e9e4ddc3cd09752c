/** A picture. */
var AdfRichImage = AdfUIComponents.createComponentClass("AdfRichImage", {
  componentType: "oracle.adf.RichImage",
  superclass: AdfUIObject,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    "source",
    "longDescURL",
    { name: "iconDelivery", default: "auto" },
    { name: "imageMapType", default: "none" },
  ],
});
