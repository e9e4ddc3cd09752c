/** A button for a toolbar, which can stay pressed. */
var AdfRichCommandToolbarButton = AdfUIComponents.createComponentClass("AdfRichCommandToolbarButton", {
  componentType: "oracle.adf.RichCommandToolbarButton",
  superclass: AdfUICommand,
  propertyKeys: AdfDhtmlCommandPeer.TOGGLE_KEYS,
});

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichCommandToolbarButton", "AdfDhtmlCommandPeer");
