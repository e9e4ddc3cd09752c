AdfLoader.load().then(() => {
  AdfPage.PAGE.addComponents(
    new AppCounter("counter", { clientListeners: { [AppCounterEvent.EVENT_TYPE]: showCount } }),
    new AdfRichOutputText("result"),
  );
});
