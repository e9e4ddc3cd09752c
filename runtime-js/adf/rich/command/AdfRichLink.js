/** A link that sends an action event or leads to a destination. */
var AdfRichLink = AdfUIComponents.createComponentClass("AdfRichLink", {
  componentType: "oracle.adf.RichLink",
  superclass: AdfUICommand,
  propertyKeys: [
    ...AdfDhtmlCommandPeer.STATE_ICON_KEYS,
    "destination",
    "targetFrame",
    { name: "selected", default: false },
  ],
});

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichLink", "AdfDhtmlCommandPeer");
