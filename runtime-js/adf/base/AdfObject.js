/**
 * The root of the class hierarchy.
 *
 * A subclass is either a `class` or a plain function that calls `this.Init(...)` and is passed to `createSubclass`.
 * The second kind never runs its superclass's constructor, so any class that may be extended sets its state up in
 * `Init`, not in a constructor or in class fields.
 */
var AdfObject = class {
  /** @param {any[]} args */
  constructor(...args) {
    AdfObject.ensureClassInitialization(new.target);
    this.Init(...args);
  }

  /** The prototype of the class that this one extends, as in `Sub.superclass.Init.call(this)`. */
  static get superclass() {
    return Object.getPrototypeOf(this.prototype);
  }

  /** @type {WeakSet<Function>} */
  static _initializedClasses = new WeakSet();

  /**
   * @param {Function} extendingClass
   * @param {Function | null} [baseClass]
   * @param {string | null} [typeName] What `getTypeName` answers, if not the function's name.
   * @param {unknown} [classInitializationState] Passed to the class's `InitClass`.
   */
  static createSubclass(extendingClass, baseClass, typeName, classInitializationState) {
    const base = baseClass ?? AdfObject;
    Object.setPrototypeOf(extendingClass, base);
    Object.setPrototypeOf(extendingClass.prototype, base.prototype);
    Object.defineProperties(extendingClass, {
      name: { value: typeName ?? extendingClass.name, configurable: true },
      superclass: { value: base.prototype, configurable: true, writable: true },
      _initializationState: { value: classInitializationState, configurable: true },
    });
  }

  /**
   * Runs a class's own `InitClass` and `InitSubclass`, once, after those of its superclasses.
   *
   * @param {any} clazz
   */
  static ensureClassInitialization(clazz) {
    if (AdfObject._initializedClasses.has(clazz)) return;
    AdfObject._initializedClasses.add(clazz);
    const parent = Object.getPrototypeOf(clazz.prototype)?.constructor;
    if (parent) AdfObject.ensureClassInitialization(parent);
    if (Object.hasOwn(clazz, "InitClass")) clazz.InitClass(clazz._initializationState);
    if (Object.hasOwn(clazz, "InitSubclass")) clazz.InitSubclass(clazz);
  }

  /** For a subclass to replace. It runs before the first instance is made, with the class as `this`. */
  static InitClass() {}

  /** Like `InitClass`, and straight after it. */
  static InitSubclass() {}

  /** @param {Function} clazz */
  static getTypeName(clazz) {
    return clazz.name;
  }

  /** @param {any[]} keysAndValues A key, its value, the next key and so on. */
  static createInitialized(...keysAndValues) {
    /** @type {Record<string, any>} */
    const object = {};
    for (let i = 0; i < keysAndValues.length; i += 2) object[keysAndValues[i]] = keysAndValues[i + 1];
    return object;
  }

  static createInitializedObject = this.createInitialized;

  /**
   * Gives a class's own members to the class that it extends, which is how a feature adds methods to one in `core`.
   *
   * @param {Function} extension
   */
  static __extendSuperclass(extension) {
    for (const source of [extension, extension.prototype]) {
      const members = Object.getOwnPropertyDescriptors(source);
      for (const builtIn of ["length", "name", "prototype", "constructor"]) delete members[builtIn];
      Object.defineProperties(Object.getPrototypeOf(source), members);
    }
  }

  /** @param {any[]} _args */
  Init(..._args) {
    AdfObject.ensureClassInitialization(this.constructor);
  }

  /** @param {object} [instance] */
  getClass(instance = this) {
    return instance.constructor;
  }

  getTypeName() {
    return this.constructor.name;
  }

  /** @param {object} source Whose properties become this object's. */
  adopt(source) {
    return Object.assign(this, source);
  }

  /** A shallow copy. */
  clone() {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** @param {unknown} other */
  equals(other) {
    return this === other;
  }

  /** @param {Function} func */
  createCallback(func) {
    return func.bind(this);
  }

  /**
   * @param {string} name
   * @param {boolean} [create]
   * @param {any} [owner]
   */
  GetLazyArrayProperty(name, create, owner = this) {
    return create ? (owner[name] ??= []) : owner[name];
  }

  /**
   * @param {string} name
   * @param {boolean} [create]
   * @param {any} [owner]
   */
  GetLazyMapProperty(name, create, owner = this) {
    return create ? (owner[name] ??= {}) : owner[name];
  }

  /** Ends with "]", which subclasses cut off to add their own fields. */
  toDebugString() {
    return `${this.getTypeName()}[]`;
  }

  toString() {
    return this.toDebugString();
  }
};
