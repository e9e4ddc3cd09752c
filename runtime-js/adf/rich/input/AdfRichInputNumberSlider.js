/** A slider over a range of numbers, which a converter may present as something else, such as dates. */
var AdfRichInputNumberSlider = AdfUIComponents.createComponentClass("AdfRichInputNumberSlider", {
  componentType: "oracle.adf.RichInputNumberSlider",
  superclass: AdfUIInput,
  propertyKeys: [
    ...AdfDhtmlEditableValuePeer.PROPERTY_KEYS,
    { name: "minimum", default: 0 },
    { name: "maximum", default: 10 },
    { name: "majorIncrement", default: 5 },
    { name: "minorIncrement", default: 1 },
    { name: "minimumIncrement", default: -1 },
    { name: "orientation", default: "horizontal" },
    { name: "animationInterval", default: 0 },
  ],
});
