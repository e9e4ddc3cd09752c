/** A log with the levels of `java.util.logging`. It is silent until it is given a level. */
var AdfLogger = class extends AdfObject {
  static OFF = Infinity;
  static SEVERE = 1000;
  static WARNING = 900;
  static INFO = 800;
  static CONFIG = 700;
  static FINE = 500;
  static FINER = 400;
  static FINEST = 300;
  static ALL = -Infinity;

  /** @type {Map<string, AdfLogger>} */
  static _registered = new Map();

  /** @type {AdfLogger} */
  static LOGGER = new this();

  /**
   * @param {string} [name]
   * @returns {AdfLogger | undefined}
   */
  static getLogger(name) {
    return name ? AdfLogger._registered.get(name) : AdfLogger.LOGGER;
  }

  /**
   * @param {string} [name]
   * @param {AdfLogWriter | null} [writer]
   * @param {number} [level]
   */
  Init(name, writer, level) {
    super.Init();
    this._name = name;
    this._writer = writer ?? new AdfConsoleLogWriter();
    this._level = level;
  }

  /**
   * Lets `getLogger` find this one by its name.
   *
   * @returns {AdfLogger | undefined} The logger that had the name before, whose writer is closed.
   */
  register() {
    const replaced = AdfLogger._registered.get(this.getName());
    AdfLogger._registered.set(this.getName(), this);
    if (replaced?.getLogWriter() !== this._writer) replaced?.getLogWriter()?.close();
    return replaced;
  }

  getName() {
    return this._name ?? "";
  }

  getLogWriter() {
    return this._writer;
  }

  getLevel() {
    return this._level ?? AdfLogger.OFF;
  }

  /** @param {number} level */
  setLevel(level) {
    this._level = level;
  }

  getFilter() {
    return this._filter ?? null;
  }

  /** @param {((record: AdfLogRecord) => boolean) | null} filter */
  setFilter(filter) {
    this._filter = filter;
  }

  /** @param {number} level */
  isLoggable(level) {
    return level >= this.getLevel();
  }

  /** @param {AdfLogRecord} record */
  log(record) {
    if (this.isLoggable(record.level) && (!this._filter || this._filter(record))) this._writer?.publish(record);
  }

  /** @param {AdfLogRecord[]} records */
  logRecords(records) {
    for (const record of records) this.log(record);
  }

  /**
   * @param {number} level
   * @param {unknown[]} parts Joined only if the message is logged.
   */
  logMessage(level, ...parts) {
    if (this.isLoggable(level)) this.log(new AdfLogRecord(level, parts.map(String).join("")));
  }

  /** @param {unknown[]} parts */
  severe(...parts) {
    this.logMessage(AdfLogger.SEVERE, ...parts);
  }

  /** @param {unknown[]} parts */
  warning(...parts) {
    this.logMessage(AdfLogger.WARNING, ...parts);
  }

  /** @param {unknown[]} parts */
  info(...parts) {
    this.logMessage(AdfLogger.INFO, ...parts);
  }

  /** @param {unknown[]} parts */
  config(...parts) {
    this.logMessage(AdfLogger.CONFIG, ...parts);
  }

  /** @param {unknown[]} parts */
  fine(...parts) {
    this.logMessage(AdfLogger.FINE, ...parts);
  }

  /** @param {unknown[]} parts */
  finer(...parts) {
    this.logMessage(AdfLogger.FINER, ...parts);
  }

  /** @param {unknown[]} parts */
  finest(...parts) {
    this.logMessage(AdfLogger.FINEST, ...parts);
  }

  /**
   * @param {unknown} error
   * @param {number} [level]
   * @param {string} [message]
   */
  logError(error, level, message) {
    this.log(new AdfLogRecord(level ?? AdfLogger.SEVERE, message, error));
  }

  /**
   * @param {unknown} error
   * @param {string} [message]
   */
  logErrorAsSevere(error, message) {
    this.logError(error, AdfLogger.SEVERE, message);
  }

  /**
   * @param {unknown} error
   * @param {string} [message]
   */
  logErrorAsWarning(error, message) {
    this.logError(error, AdfLogger.WARNING, message);
  }

  /**
   * @param {unknown} error
   * @param {string} [message]
   */
  logErrorAsInfo(error, message) {
    this.logError(error, AdfLogger.INFO, message);
  }

  /**
   * @param {Date} start
   * @param {string} message
   * @param {number} [level]
   */
  logElapsedTime(start, message, level) {
    this.logMessage(level ?? AdfLogger.INFO, message, ": ", Date.now() - start.getTime(), " ms");
  }
};
