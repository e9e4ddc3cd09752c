/** The client side of `af:convertDateTime`. */
var TrDateTimeConverter = class TrDateTimeConverter extends TrConverter {
  /** The first of the hundred years that a two-digit year can mean. */
  static twoDigitYearStart = new Date().getFullYear() - 80;

  /** The server accepts these from American users whatever the pattern. */
  static _AMERICAN_PATTERNS = ["MMMM d, yy", "MMMM/d/yy", "d-MMMM-yy"];

  /** The other letters count weeks by the server's rules, so a pattern that has them is left to it. */
  static _LETTERS = "GyMLdDEaHkKhmsSzZX";

  /**
   * @param {string | string[] | null} [pattern] The first writes, and all read. By default the locale's short form.
   * @param {string | null} [locale]
   * @param {string | null} [exampleString]
   * @param {string | null} [type] `DATE`, `TIME` or `BOTH`.
   * @param {TrCustomMessages} [messages] `detail` and `hint`.
   */
  constructor(pattern, locale, exampleString, type, messages) {
    super();
    this._patterns = [pattern ?? []].flat().filter(Boolean);
    this._locale = locale;
    this._exampleString = exampleString;
    this._type = type?.toUpperCase();
    this._messages = messages;
  }

  getLocaleSymbols() {
    return TrLocaleSymbols.of(this._locale);
  }

  getFormatHint() {
    return TrMessageFactory.createText("exampleHint", this._messages?.hint, this._getExample());
  }

  /** @param {Date | number | null} [value] */
  getAsString(value) {
    if (value === null || value === undefined) return "";
    const date = new Date(value);
    const tokens = TrPattern.tokenize(this._getPatterns()[0]);
    if (Number.isNaN(date.getTime()) || !TrDateTimeConverter._isSupported(tokens)) return undefined;
    return new TrDateFormatter(this.getLocaleSymbols()).format(date, tokens);
  }

  /**
   * @param {string | null} text
   * @param {string} [label]
   * @returns {Date | null | undefined}
   */
  getAsObject(text, label) {
    const entry = String(text ?? "").trim();
    if (entry === "") return null;

    const pageYearStart = globalThis.AdfPage?.PAGE.getPageProperty("__twoDigitYearStart");
    const yearStart = Number(pageYearStart ?? TrDateTimeConverter.twoDigitYearStart);
    let fitsSomePattern = false;
    for (const tokens of this._getReadingPatterns()) {
      if (!TrDateTimeConverter._isSupported(tokens)) return undefined;
      const fields = new TrDateParser(entry, this.getLocaleSymbols(), yearStart).parse(tokens);
      if (!fields) continue;
      if (Number.isNaN(fields.Z)) return undefined;
      const date = TrCalendar.toDate(fields);
      if (date) return date;
      fitsSomePattern = true;
    }
    throw new TrConverterException(
      fitsSomePattern
        ? TrMessageFactory.createError("date.impossible", null, label, entry)
        : TrMessageFactory.createError("date.format", this._messages?.detail, label, entry, this._getExample()),
    );
  }

  /** @param {TrPatternToken[]} tokens */
  static _isSupported(tokens) {
    return tokens.every(({ letter }) => TrDateTimeConverter._LETTERS.includes(letter));
  }

  _getPatterns() {
    if (this._patterns.length > 0) return this._patterns;
    const symbols = this.getLocaleSymbols();
    if (this._type === "TIME") return [symbols.getShortTimePatternString()];
    if (this._type === "BOTH") return [`${symbols.getShortDatePatternString()} ${symbols.getShortTimePatternString()}`];
    return [symbols.getShortDatePatternString()];
  }

  _getReadingPatterns() {
    const { language, region } = this.getLocaleSymbols();
    const american = language === "en" && region === "US" && this._type !== "TIME";
    return [...this._getPatterns(), ...(american ? TrDateTimeConverter._AMERICAN_PATTERNS : [])].map(
      TrPattern.tokenize,
    );
  }

  /** A day and an hour above twelve show which field is which. */
  _getExample() {
    return this._exampleString ?? this.getAsString(new Date(2025, 9, 23, 16, 5)) ?? this._getPatterns()[0];
  }
};
