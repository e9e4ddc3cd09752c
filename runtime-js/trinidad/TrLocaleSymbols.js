/** One locale's separators, names and default patterns, read from `Intl`. */
var TrLocaleSymbols = class TrLocaleSymbols {
  /** @type {Map<string, TrLocaleSymbols>} */
  static _instances = new Map();

  /**
   * @param {string | null} [locale] In Java's form (`de_CH`) or the web's (`de-CH`); by default the page's.
   * @returns {TrLocaleSymbols}
   */
  static of(locale) {
    const name = locale || document.documentElement.lang || navigator.language;
    const symbols = TrLocaleSymbols._instances.get(name) ?? new TrLocaleSymbols(name);
    TrLocaleSymbols._instances.set(name, symbols);
    return symbols;
  }

  /**
   * Removes the differences that a user can't see or easily type: the script of digits, the kind of space, dash or
   * apostrophe, full-width forms and direction marks.
   *
   * @param {string} text
   */
  static simplify(text) {
    return text
      .normalize("NFC")
      .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize("NFKC"))
      .replace(/\p{Bidi_Control}/gu, "")
      .replace(/(?![0-9])\p{Nd}/gu, TrLocaleSymbols._toLatinDigit)
      .replace(/\s+/g, " ")
      .replace(/[\u2010-\u2013\u2212]/g, "-")
      .replace(/\u2019/g, "'");
  }

  /**
   * Unicode keeps every script's digits in a run from zero to nine.
   *
   * @param {string} digit
   */
  static _toLatinDigit(digit) {
    const code = Number(digit.codePointAt(0));
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  }

  /**
   * Drops subtags from the end until `Intl` takes the name, since Java has variants such as `no_NO_NY`.
   *
   * @param {string} name
   */
  static _toLanguageTag(name) {
    for (const subtags = name.split(/[-_]/); subtags.length > 0; subtags.pop()) {
      try {
        return new Intl.Locale(subtags.join("-")).baseName;
      } catch {
        continue;
      }
    }
    return "en-US";
  }

  /** @param {string} name */
  constructor(name) {
    this.tag = TrLocaleSymbols._toLanguageTag(name);
    const { language, region } = new Intl.Locale(this.tag).maximize();
    this.language = language;
    this.region = region ?? "";
    // Java counts years in the Buddhist era for this locale alone.
    this.yearOffset = this.tag === "th-TH" ? 543 : 0;

    this._separators = this._findSeparators({});
    // Austria and French-speaking Switzerland, among others, write money in a way of its own.
    this._moneySeparators = this._findSeparators({ style: "currency", currency: "XXX" });
    /** @type {Map<string, string[]>} */
    this._names = new Map();
  }

  getDecimalSeparator() {
    return this._separators.decimal;
  }

  getGroupingSeparator() {
    return this._separators.group;
  }

  /**
   * Reads a decimal number as this locale writes it. The digits stay text, so none is lost.
   *
   * @param {string} text
   * @param {boolean} [isMoney]
   * @returns {{negative: boolean, integer: string, fraction: string} | null}
   */
  readDecimal(text, isMoney) {
    const separators = isMoney ? this._moneySeparators : this._separators;
    const [, sign, digits] = /^([-+]?) ?(.*)$/.exec(TrLocaleSymbols.simplify(text).trim()) ?? [];
    const [whole, fraction = "", ...excess] = digits.split(separators.decimal);
    const groups = whole === "" ? [] : whole.split(TrLocaleSymbols.simplify(separators.group));
    const wellFormed = excess.length === 0 && groups.every((group) => /^\d+$/.test(group)) && /^\d*$/.test(fraction);
    if (!wellFormed || whole + fraction === "") return null;
    return { negative: sign === "-", integer: groups.join("") || "0", fraction };
  }

  /** The months as they are written inside a date, which in many languages is not how they are written alone. */
  getMonths() {
    return this._getMonthsInDate("long", this.getStandaloneMonths());
  }

  getShortMonths() {
    return this._getMonthsInDate("short", this.getShortStandaloneMonths());
  }

  getStandaloneMonths() {
    return this._getNames({ month: "long" }, 12, (month) => Date.UTC(2023, month));
  }

  getShortStandaloneMonths() {
    return this._getNames({ month: "short" }, 12, (month) => Date.UTC(2023, month));
  }

  /** Sunday first. */
  getWeekdays() {
    return this._getWeekdaysInDate("long");
  }

  getShortWeekdays() {
    return this._getWeekdaysInDate("short");
  }

  getAmPmStrings() {
    const timeIn = (/** @type {number} */ half) => Date.UTC(2023, 0, 1, 9 + 12 * half);
    return this._getNames({ hour: "numeric", hourCycle: "h12" }, 2, timeIn, "dayPeriod");
  }

  getEras() {
    const timeIn = (/** @type {number} */ era) => Date.UTC(era === 0 ? -2023 : 2023, 0);
    return this._getNames({ era: "short", year: "numeric" }, 2, timeIn, "era");
  }

  getShortDatePatternString() {
    return this.__getPattern({ dateStyle: "short" });
  }

  getShortTimePatternString() {
    return this.__getPattern({ timeStyle: "short" });
  }

  /** @param {Intl.NumberFormatOptions} options */
  _findSeparators(options) {
    const parts = new Intl.NumberFormat(this.tag, { ...options, numberingSystem: "latn" }).formatToParts(1234567.5);
    return {
      decimal: parts.find(({ type }) => type === "decimal")?.value ?? ".",
      group: parts.find(({ type }) => type === "group")?.value ?? ",",
    };
  }

  /** @param {Intl.DateTimeFormatOptions} options */
  _createDateFormat(options) {
    return new Intl.DateTimeFormat(this.tag, {
      ...options,
      calendar: "gregory",
      numberingSystem: "latn",
      timeZone: "UTC",
    });
  }

  /**
   * @param {"long" | "short"} month
   * @param {string[]} standalone For the languages that number their months inside a date.
   */
  _getMonthsInDate(month, standalone) {
    const names = this._getNames({ month, day: "numeric" }, 12, (index) => Date.UTC(2023, index), "month");
    return /^\d+$/.test(names[0]) ? standalone : names;
  }

  /** @param {"long" | "short"} weekday */
  _getWeekdaysInDate(weekday) {
    // 2023 began on a Sunday.
    const timeOf = (/** @type {number} */ day) => Date.UTC(2023, 0, 1 + day);
    return this._getNames({ weekday, month: "long", day: "numeric" }, 7, timeOf, "weekday");
  }

  /**
   * @param {Intl.DateTimeFormatOptions} options
   * @param {number} count
   * @param {(index: number) => number} timeOf
   * @param {string} [partType] The part of the formatted date that is the name; by default all of it.
   */
  _getNames(options, count, timeOf, partType) {
    const key = JSON.stringify(options);
    let names = this._names.get(key);
    if (!names) {
      const format = this._createDateFormat(options);
      names = Array.from({ length: count }, (_, index) =>
        format
          .formatToParts(timeOf(index))
          .map(({ type, value }) => (!partType || type === partType ? value : ""))
          .join(""),
      );
      this._names.set(key, names);
    }
    return names;
  }

  /**
   * `Intl` doesn't show its patterns, so this formats a date whose fields all have one digit and sees which are padded.
   *
   * @param {Intl.DateTimeFormatOptions} options
   */
  __getPattern(options) {
    const format = this._createDateFormat(options);
    const hour = { h11: "K", h12: "h", h23: "H", h24: "k" }[format.resolvedOptions().hourCycle ?? "h23"];
    /** @type {Record<string, string>} */
    const letters = { year: "y", month: "M", day: "d", hour, minute: "m", second: "s" };
    return format
      .formatToParts(Date.UTC(2003, 1, 4, 5, 6, 7))
      .map(({ type, value }) => {
        if (type === "dayPeriod") return "a";
        if (type === "era") return "G";
        if (type === "weekday") return "EEEE";
        if (type === "month" && !/^\d+$/.test(value)) return options.dateStyle === "medium" ? "MMM" : "MMMM";
        if (type in letters) return letters[type].repeat(value.length);
        return TrLocaleSymbols.simplify(value)
          .replaceAll("'", "''")
          .replace(/[a-z]+/gi, "'$&'");
      })
      .join("");
  }
};
