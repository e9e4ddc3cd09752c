/** Puts its children in a row, a column or a scrolling column. */
var AdfRichPanelGroupLayout = AdfUIComponents.createComponentClass("AdfRichPanelGroupLayout", {
  componentType: "oracle.adf.RichPanelGroupLayout",
  superclass: AdfUIPanel,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    { name: "layout", default: "default" },
    "halign",
    "valign",
    "theme",
    { name: "landmark", default: "none" },
  ],
});
