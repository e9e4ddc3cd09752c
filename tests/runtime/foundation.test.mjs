import assert from "node:assert/strict";
import { scenario } from "./support/scenario.mjs";

scenario("classes are initialized once, lazily and from the top down", "", async ({ run }) => {
  const calls = await run(() => {
    function Shape(name) {
      this.Init(name);
    }
    AdfObject.createSubclass(Shape, AdfObject, null, "state");
    Shape.InitClass = function (state) {
      log.push(`InitClass ${this.name} ${state}`);
    };
    Shape.prototype.Init = function (name) {
      Shape.superclass.Init.call(this);
      this.name = name;
    };
    function Square() {
      this.Init("square");
    }
    AdfObject.createSubclass(Square, Shape, "acme.Square");
    Square.InitSubclass = function () {
      log.push(`InitSubclass ${AdfObject.getTypeName(this)}`);
    };
    log.push("defined");
    const [square] = [new Square(), new Square(), new Shape()];
    const copy = square.clone();
    return [...log, copy.name, copy instanceof Shape, copy.equals(square), Square.superclass === Shape.prototype];
  });
  assert.deepEqual(calls, [
    "defined",
    "InitClass Shape state",
    "InitSubclass acme.Square",
    "square",
    true,
    false,
    true,
  ]);
});

scenario("assertions throw only when they are on", "", async ({ run, mode }) => {
  assert.equal(await run(() => AdfAssert.DEBUG), mode === "debug");
  const outcomes = await run(() => {
    const cases = {
      assert: [[1], [0]],
      assertArray: [[[]], [{}]],
      assertBooleanOrNull: [[null], [0]],
      assertDomElement: [
        [document.body, "body"],
        [document.body, "div"],
      ],
      assertInSet: [
        ["a", { a: 1 }],
        ["b", { a: 1 }],
      ],
      assertNonEmptyString: [["a"], [""]],
      assertNumeric: [["1.5"], ["1x"]],
      assertObject: [[{}], [null]],
      assertPrototype: [
        [AdfPage.PAGE, AdfObject],
        [{}, AdfObject],
      ],
      assertPrototypeOrNull: [
        [null, Date],
        [1, Date],
      ],
      assertString: [["a"], [1]],
      assertType: [
        [1, "number"],
        [1, "string"],
      ],
    };
    const throwing = (which) =>
      Object.keys(cases).filter((name) => thrownBy(() => AdfAssert[name](...cases[name][which])));
    AdfAssert.DEBUG = false;
    const whileOff = throwing(1);
    const failed = thrownBy(() => AdfAssert.assertionFailed("always"));
    AdfAssert.forceDebug();
    return { whileOff, failed, good: throwing(0), missed: Object.keys(cases).length - throwing(1).length };
  });
  assert.deepEqual(outcomes, { whileOff: [], failed: "Assertion failed: always", good: [], missed: 0 });
});

scenario("a logger passes on what its level and filter allow", "", async ({ run }) => {
  const messages = await run(() => {
    const writer = Object.assign(new AdfLogWriter(), { PublishImpl: (record) => log.push(record.message) });
    const logger = new AdfLogger("acme", writer);
    logger.register();
    logger.severe("off by default");
    logger.setLevel(AdfLogger.INFO);
    for (const level of ["finest", "finer", "fine", "config", "info", "warning", "severe"]) logger[level](level);
    logger.setFilter((record) => record.message !== "filtered");
    logger.info("filtered");
    AdfLogger.getLogger("acme").logMessage(AdfLogger.INFO, "in ", 2, " parts");
    return log;
  });
  assert.deepEqual(messages, ["info", "warning", "severe", "in 2 parts"]);
});

scenario("the default logger writes to the console", "", async ({ run, page, errors }) => {
  const logged = page.waitForEvent("console");
  await run(() => {
    AdfLogger.LOGGER.setLevel(AdfLogger.ALL);
    AdfLogger.LOGGER.severe("out of ink");
  });
  await logged;
  assert.match(errors.pop(), /out of ink/);
});

scenario("key strokes are shared, and survive marshalling", "", async ({ run }) => {
  const results = await run(() => {
    const parse = AdfKeyStroke.getKeyStrokeFromMarshalledString;
    const save = AdfKeyStroke.getKeyStroke(AdfKeyStroke.S_KEY, AdfKeyStroke.CTRL_MASK | AdfKeyStroke.SHIFT_MASK);
    const texts = ["alt F4", "PAGE_UP", "ctrl 1", "#191"].map((text) => String(parse(text)));
    return [save === parse("control shift S"), save.toMarshalledString(), ...texts, thrownBy(() => parse("hyper X"))];
  });
  assert.deepEqual(results, [
    true,
    "shift ctrl S",
    "alt F4",
    "PAGE_UP",
    "ctrl 1",
    "#191",
    '"hyper X" is not a key stroke.',
  ]);
});

scenario("collections can be their own output", "", async ({ run }) => {
  const results = await run(() => {
    const [left, right, list] = [{ a: 1, b: 1 }, { b: 2, c: 2 }, ["x", "y", "x"]];
    AdfCollections.union(left, right, right);
    AdfCollections.removeAll(left, { a: true }, left);
    const index = AdfCollections.removeArrayValue(list, "x");
    AdfCollections.addArrayKey(list, 1, "z");
    return [right, left, index, list, AdfCollections.copyInto({}, left, (key) => key.toUpperCase())];
  });
  assert.deepEqual(results, [{ a: 1, b: 2, c: 2 }, { b: 1 }, 0, ["y", "z", "x"], { B: 1 }]);
});

scenario("message types and severities map onto each other", "", async ({ run }) => {
  const results = await run(() => [
    new AdfFacesMessage(AdfFacesMessage.TYPE_CONFIRMATION).getSeverity() === TrFacesMessage.SEVERITY_INFO,
    new AdfFacesMessage(AdfFacesMessage.TYPE_FATAL).getSeverity() === TrFacesMessage.SEVERITY_FATAL,
    AdfFacesMessage.getTypeFromMessage(new TrFacesMessage("", "", TrFacesMessage.SEVERITY_WARN)) ===
      AdfFacesMessage.TYPE_WARNING,
    new AdfFacesMessage(AdfFacesMessage.TYPE_INFO, "summary", "").getDetail(),
  ]);
  assert.deepEqual(results, [true, true, true, "summary"]);
});

scenario(
  "the agent and the DOM utilities describe the page",
  `<p id="p" class="a"><b id="b"></b></p>`,
  async ({ run }) => {
    const results = await run(() => {
      const [outer, inner] = ["p", "b"].map((id) => AdfAgent.AGENT.getElementById(id));
      const changes = [AdfDomUtils.addCSSClassName(outer, "a"), AdfDomUtils.addCSSClassName(outer, " b  c")];
      AdfDomUtils.setVisible(outer, false);
      return {
        platform: AdfAgent.AGENT.getPlatform(),
        changes,
        className: outer.className,
        ancestry: [AdfDomUtils.isAncestor(outer, inner), AdfDomUtils.isAncestor(outer, outer)],
        visible: [AdfDomUtils.isVisible(inner), AdfDomUtils.isInVisibleSubtree(inner)],
      };
    });
    assert.deepEqual(results, {
      platform: "webkit",
      changes: [false, true],
      className: "a b c",
      ancestry: [true, false],
      visible: [true, false],
    });
  },
);
