import { inPage } from "../support/cases.mjs";

inPage(
  "the standard converters and validators take their tags' attributes",
  async () => {
    const cases = [
      [`<af:convertNumber type="currency" currencyCode="EUR" locale="de_DE"/>`, "1234,5"],
      [
        `<af:convertNumber/><af:validateLongRange minimum="1" maximum="9" messageDetailNotInRange="{1} is not {2}-{3}"/>`,
        "12",
      ],
      [`<af:convertDateTime/>`, "3/7/27"],
      [`<af:convertDateTime dateStyle="long"/>`, "3/7/27"],
      [`<af:convertDateTime pattern="d.M.yyyy H"/><af:validateDateTimeRange maximum="2027-03-07"/>`, "7.3.2027 18"],
      [
        `<af:convertDateTime pattern="d.M.yyyy"/><af:validateDateRestriction invalidDaysOfWeek="sat sun" messageDetailInvalidDaysOfWeek="weekend"/>`,
        "7.3.2027",
      ],
      [`<af:convertColor patterns="#RRGGBB r,g,b"/>`, "255,0,16"],
      [`<f:validateLength maximum="2"/><af:validateRegExp pattern="\\d+" disabled="true"/>`, "ab"],
      [`<af:validateRegExp pattern="\\d+" messageDetailNoMatch="digits"/>`, "ab"],
      [`<af:validateByteLength maximum="3" encoding="UTF-8" messageDetailMaximum="bytes"/>`, "éé"],
      [`<f:converter converterId="javax.faces.Integer"/>`, "1,200"],
      [
        `<af:clientConverter getAsObject="value.replace(/ /g, '')" getAsString="return value.split('').join(' ');"/>`,
        "12 3",
      ],
    ];
    const fragment = await mount(
      cases.map(([tags], index) => `<af:inputText id="i${index}">${tags}</af:inputText>`).join(""),
    );
    for (const [index, [, text]] of cases.entries()) {
      await fragment.type(`i${index}`, text);
      log.push(
        AdfPage.PAGE.getMessages(`i${index}`)?.[0].getDetail() ?? document.getElementById(`i${index}::content`).value,
      );
    }
    return log;
  },
  [
    /^1\.234,50\s€$/,
    "12 is not 1-9",
    "3/7/2027",
    "March 7, 2027",
    "7.3.2027 18",
    "weekend",
    "#FF0010",
    "ab",
    "digits",
    "bytes",
    "1200",
    "1 2 3",
  ],
);

inPage(
  "a team's own converters and validators come by id or by tag",
  async () => {
    const fragment = await mount(
      `
    <af:resource type="javascript">
      function Upper() {}
      Upper.prototype = new TrConverter();
      Upper.prototype.getAsObject = Upper.prototype.getAsString = function (text) { return text.toUpperCase(); };
    </af:resource>
    <af:inputText id="a" converter="upper" value="x"><my:startsWith letter="B"/><f:validator validatorId="serverOnly"/></af:inputText>
    <af:inputText id="n" value="1,5" validator="#{bean.check}"><af:convertNumber locale="de"/></af:inputText>`,
      {
        converters: { upper: () => new Upper() },
        validators: {
          "my:startsWith": ({ letter }) => ({
            validate(value) {
              if (value[0] !== letter) throw new TrValidatorException(null, "", `not ${letter}`);
            },
          }),
        },
      },
    );
    const first = document.getElementById("a::content").value;
    await fragment.type("a", "ann");
    const message = AdfPage.PAGE.getMessages("a")[0].getDetail();
    await fragment.type("a", "bo");
    return [first, message, fragment.find("a").getValue(), fragment.find("n").getValue(), fragment.ignored];
  },
  ["X", "not B", "BO", 1.5, ["f:validator", `validator="#{bean.check}"`]],
);

inPage(
  "typing goes key by key past the listeners",
  async () => {
    const fragment = await mount(`
    <af:resource type="javascript">
      function digitsOnly(event) { if (event.getKeyCode() > 57) event.cancel(); }
    </af:resource>
    <af:form defaultCommand="go">
      <af:inputText id="pin" maximumLength="3" value="old">
        <af:clientListener type="keyPress" method="digitsOnly"/>
        <af:clientListener type="valueChange" method="(e) => log.push(e.getOldValue(), e.getNewValue())"/>
        <af:clientListener type="blur" method="(e) => log.push('blur')"/>
      </af:inputText>
      <af:button id="go"><af:clientListener type="keyDown" method="(e) => log.push(String(e.getKeyStroke()))"/></af:button>
    </af:form>`);
    await fragment.type("pin", "1a2b34");
    const typed = log.splice(0);
    await fragment.press("pin", "ENTER");
    await fragment.press("go", "ctrl S");
    await fragment.press("go", "SPACE");
    const fired = await fragment.fire("pin", "keyPress", { keyCode: 97 });
    return [typed, log.slice(-2), fragment.events.map(({ source, fields }) => [source, fields]), fired.isCanceled()];
  },
  [
    ["old", "123", "blur"],
    ["ctrl S", "SPACE"],
    [
      ["go", { pin: "123" }],
      ["go", { pin: "123" }],
    ],
    true,
  ],
);

inPage(
  "a list shows indexes, unless it passes its values through",
  async () => {
    const values = {
      order: { size: "L", pay: null, gift: false, weight: 2 },
      ways: [{ code: "card", name: "Card" }],
      sizes: [
        { value: "S", label: "Small" },
        { value: "L", label: "Large" },
      ],
    };
    const fragment = await mount(
      `
    <af:selectOneChoice id="size" value="#{order.size}"><f:selectItems value="#{sizes}"/></af:selectOneChoice>
    <af:selectOneChoice id="none"><af:selectItem value="x" label="X"/></af:selectOneChoice>
    <af:selectOneRadio id="pay" value="#{order.pay}" valuePassThru="true"><f:selectItems value="#{ways}" var="way" itemValue="#{way.code}" itemLabel="#{way.name}"/></af:selectOneRadio>
    <af:selectBooleanCheckbox id="gift" value="#{order.gift}" text="Gift"/><af:inputNumberSlider id="weight" value="#{order.weight}"/>
    <af:button id="save"/>`,
      { values },
    );
    const read = () => ["size", "none", "pay"].map((id) => fragment.find(id).getValue());
    const before = read();
    await fragment.select("size", "Small");
    await fragment.select("pay", "Card");
    await fragment.select("weight", 7);
    await fragment.click("gift");
    await fragment.click("save");
    return [before, read(), values.order, await failureOf(fragment.select("size", "Huge"))];
  },
  [
    ["1", null, null],
    ["0", null, "card"],
    { size: "S", pay: "card", gift: true, weight: 7 },
    /offers no "Huge", but "Small", "Large"/,
  ],
);

inPage(
  "showPopupBehavior opens a dialog, and what a user could not do is refused",
  async () => {
    const fragment = await mount(`
    <af:link id="open" text="Open"><af:showPopupBehavior popupId="p"/></af:link><af:button id="off" disabled="true"/>
    <af:popup id="p"><af:dialog id="d" type="yesNo" title="Sure?" dialogListener="#{bean.answer}">
      <af:inputText id="why" required="true"/></af:dialog></af:popup>`);
    const refusals = [await failureOf(fragment.click("d::yes")), await failureOf(fragment.click("off"))];
    await fragment.click("open");
    refusals.push(
      await failureOf(fragment.click("open")),
      await failureOf(fragment.type("d", "x")),
      await failureOf(fragment.click("d::ok")),
    );
    await fragment.click("d::yes");
    const whileEmpty = [fragment.events.length, fragment.find("p").isPopupVisible()];
    await fragment.type("why", "because");
    await fragment.click("d::yes");
    const [{ params, listener }] = fragment.events;
    const closed = !fragment.find("p").isPopupVisible();
    await fragment.click("open");
    await fragment.press("why", "ESCAPE");
    return [refusals, whileEmpty, params, listener, closed, fragment.find("p").isPopupVisible()];
  },
  [
    [/not showing/, /disabled/, /behind a modal/, /no field/, /not showing/],
    [0, true],
    { outcome: "yes" },
    "#{bean.answer}",
    true,
    false,
  ],
);
