/** Operations on arrays, and on objects that serve as maps or sets. */
var AdfCollections = class {
  /** @type {readonly never[]} */
  static EMPTY_ARRAY = Object.freeze([]);

  /** @param {unknown} value */
  static isArray(value) {
    return Array.isArray(value);
  }

  /** @param {object | null | undefined} collection */
  static isEmpty(collection) {
    return collection == null || Object.keys(collection).length === 0;
  }

  /** @type {(array: unknown[], value: unknown) => number} */
  static indexOf = (array, value) => array.indexOf(value);

  /** @type {(array: unknown[], value: unknown) => number} */
  static lastIndexOf = (array, value) => array.lastIndexOf(value);

  /** @param {unknown[] | null} array */
  static cloneArray(array) {
    return array && array.slice();
  }

  /** @param {unknown[] | null} array */
  static clearArray(array) {
    if (array) array.length = 0;
  }

  /** @param {any} collection */
  static clear(collection) {
    if (Array.isArray(collection)) collection.length = 0;
    for (const key of Object.keys(collection ?? {})) delete collection[key];
  }

  /**
   * @param {any} target
   * @param {any} source
   * @param {(key: string) => string} [keyConverter]
   */
  static copyInto(target, source, keyConverter) {
    return AdfCollections.copyProperties(target, source, Object.keys(source ?? {}), keyConverter);
  }

  /**
   * @param {any} target
   * @param {any} source
   * @param {string[]} keys
   * @param {(key: string) => string} [keyConverter]
   */
  static copyProperties(target, source, keys, keyConverter) {
    for (const key of keys) target[keyConverter ? keyConverter(key) : key] = source[key];
    return target;
  }

  /**
   * @param {object | null} first
   * @param {object | null} second Wins where both have a key.
   * @param {object | null} [out] Receives the result, and may be one of the other two.
   */
  static union(first, second, out) {
    return AdfCollections._refill(out, { ...first, ...second });
  }

  /**
   * @param {object} collection
   * @param {object | null} removed Whose keys are left out.
   * @param {object | null} [out] Receives the result, and may be one of the other two.
   */
  static removeAll(collection, removed, out) {
    const kept = Object.entries(collection).filter(([key]) => !Object.hasOwn(removed ?? {}, key));
    return AdfCollections._refill(out, Object.fromEntries(kept));
  }

  /**
   * @param {any} collection
   * @param {unknown} value
   */
  static getKeyOf(collection, value) {
    const keys = Array.isArray(collection) ? [...collection.keys()] : Object.keys(collection);
    return keys.find((key) => collection[key] === value);
  }

  /**
   * @param {any} collection
   * @param {unknown} value
   * @returns The key that the value had.
   */
  static removeValue(collection, value) {
    const key = AdfCollections.getKeyOf(collection, value);
    if (key !== undefined) AdfCollections.removeArrayKey(collection, key);
    return key;
  }

  /**
   * @param {unknown[]} array
   * @param {unknown} value
   * @returns The index that the value had, or -1.
   */
  static removeArrayValue(array, value) {
    // eslint-disable-next-line eqeqeq -- Components look for a key from their markup, "1", among numbers.
    const index = array.findIndex((each) => each == value);
    if (index >= 0) array.splice(index, 1);
    return index;
  }

  /**
   * @param {any} array
   * @param {string | number} key An index moves the later entries up; another key becomes a property.
   * @param {unknown} value
   */
  static addArrayKey(array, key, value) {
    if (Number.isInteger(key)) array.splice(key, 0, value);
    else array[key] = value;
  }

  /**
   * @param {any} array
   * @param {string | number} key
   */
  static removeArrayKey(array, key) {
    if (Number.isInteger(key)) array.splice(key, 1);
    else delete array[key];
  }

  /**
   * @param {object | null | undefined} out
   * @param {object} contents
   */
  static _refill(out, contents) {
    AdfCollections.clear(out);
    return Object.assign(out ?? {}, contents);
  }
};
