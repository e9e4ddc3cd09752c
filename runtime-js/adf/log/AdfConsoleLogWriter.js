/** Writes to the browser's console. */
var AdfConsoleLogWriter = class extends AdfLogWriter {
  /** @param {AdfLogRecord} record */
  PublishImpl({ level, message, error }) {
    // "%s" keeps the console from reading a percent sign in the message as a directive.
    const parts = ["%s", message ?? "", ...(error === undefined ? [] : [error])];
    if (level >= AdfLogger.SEVERE) console.error(...parts);
    else if (level >= AdfLogger.WARNING) console.warn(...parts);
    else if (level >= AdfLogger.CONFIG) console.info(...parts);
    else console.debug(...parts);
  }

  clear() {
    console.clear();
  }
};
