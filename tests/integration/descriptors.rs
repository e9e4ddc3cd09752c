//! What feature files, partition files and web.xml mean.

use crate::support::*;

fn build(scratch: &Scratch) -> String {
    scratch.ok("build app -o dist").stderr
}

#[test]
fn a_page_gets_the_closure_over_partitions_and_not_just_over_features() {
    let scratch = Scratch::with_features("A: a.js; B: b.js C; C: c.js; D: d.js");
    build(scratch.partitions("; pair: A B"));
    assert_eq!(scratch.loaded("A"), "boot | core | c | a b");
}

#[test]
fn declared_order_is_kept_wherever_dependencies_allow() {
    let scratch = Scratch::with_features("A: a2.js a1.js; B: b.js; C: c.js A; D: d.js; E: e.js");
    build(scratch.partitions("; late: E; mixed: D C B A"));
    assert_eq!(scratch.loaded("A E"), "boot | core | e | d b a2 a1 c");
}

#[test]
fn what_the_foundation_itself_needs_loads_before_it() {
    let scratch = Scratch::with_features("Shim: shim.js; A: a.js");
    build(
        scratch.write(FEATURES, features_xml("A: a.js; AdfCore: core.js Shim; Shim: shim.js; AdfBootstrap: boot.js")),
    );
    assert_eq!(scratch.loaded("A"), "boot | shim | core | a");
}

#[test]
fn a_shared_class_is_once_in_a_partition_and_absent_where_a_dependency_has_it() {
    let scratch =
        Scratch::with_features("A: shared.js a.js; B: shared.js b.js; C: shared.js core.js c.js A; D: shared.js");
    build(scratch.partitions("; pair: A B"));
    assert_eq!(scratch.loaded("C"), "boot | core | shared a b | c");
    assert_eq!(scratch.loaded("D"), "boot | core | shared");
}

#[test]
fn an_empty_partition_costs_no_request_but_its_dependencies_load() {
    let scratch = Scratch::with_features("Empty: A; A: a.js");
    build(&scratch);
    assert_eq!(scratch.loaded("Empty"), "boot | core | a");
}

#[test]
fn expressions_choose_classes_by_agent_and_equal_variants_share_a_file() {
    let scratch = Scratch::with_features("A: ie.js touch.js same1.js same2.js");
    scratch.class("same1.js", "ran('same') // one").class("same2.js", "ran('same') // two");
    let features = scratch.read(FEATURES).replace("ie.js", "${agent.ie ? 'ie.js' : null}");
    let features = features
        .replace("touch.js", "${(agent.webkit and agent.capabilities['touchScreen'] ne 'none') ? 'touch.js' : null}");
    let features = features
        .replace("<feature-class>same2.js</feature-class>", "")
        .replace("same1.js", "${agent.gecko ? 'same1.js' : 'same2.js'}");
    build(scratch.write(FEATURES, features));
    assert_eq!(scratch.loaded("A --agent ie"), "boot | core | ie same");
    assert_eq!(scratch.loaded("A --agent webkit/multiple"), "boot | core | touch same");
    assert_eq!(scratch.ok("resolve dist A --agent gecko").stdout, scratch.ok("resolve dist A").stdout);
    assert_eq!(
        scratch
            .tree("dist/adf/partition")
            .keys()
            .filter(|name| name.starts_with("A-") && name.ends_with(".js"))
            .count(),
        3
    );
}

#[test]
fn an_equal_copy_of_a_feature_file_is_silent_and_a_different_one_shows_both() {
    let scratch = Scratch::with_features("A: a.js");
    scratch
        .write("app/META-INF/adf-js-features.xml", scratch.read(FEATURES).replace("  ", "\t"))
        .ok("build app -o dist --strict");
    scratch.write("app/META-INF/adf-js-features.xml", features_xml("A: old.js"));
    assert_mentions(
        &build(&scratch),
        &["warning[conflicting-feature]", "app/META-INF/adf-js-features.xml:3", &format!("{FEATURES}:11"), "old.js"],
    );
    assert_eq!(scratch.loaded("A"), "boot | core | a");
}

#[test]
fn an_unknown_feature_in_a_partition_is_a_warning_that_strict_makes_fatal() {
    let scratch = Scratch::with_features("AdfRichPopup: popup.js");
    assert_mentions(
        &build(scratch.partitions("AdfRichPopop")),
        &["warning[unknown-feature]", "did you mean `AdfRichPopup`?"],
    );
    scratch.fails("build app -o strict --strict");
    assert!(!scratch.path("strict").exists());
}

fn web_xml(parameters: &[(&str, &str)], rest: &str) -> String {
    let parameter = |(name, value): &(&str, &str)| {
        format!("<context-param><param-name>{name}</param-name><param-value> {value} </param-value></context-param>\n")
    };
    format!("<web-app>\n{}{rest}</web-app>", parameters.iter().map(parameter).collect::<String>())
}

#[test]
fn each_web_xml_parameter_takes_effect_is_named_and_yields_to_its_flag() {
    for (name, value, evidence, flag) in [
        ("org.apache.myfaces.trinidad.DEBUG_JAVASCRIPT", "true", "// ==== a.js ====", "--debug=false"),
        ("org.apache.myfaces.trinidad.resource.DEBUG", "TRUE", "\"cacheable\": false", "--uncacheable=false"),
        ("oracle.adf.view.rich.ASSERT_ENABLED", "true", "AdfAssert.DEBUG=!0", "--assertions=false"),
        ("oracle.adf.view.rich.LOGGER_LEVEL", "FINER", "setLevel(AdfLogger.FINER)", "--log-level off"),
        ("oracle.adf.view.rich.libraryPartitioning.DISABLED", "true", "/adf/partition/all-", "--single-library=false"),
        ("oracle.adf.view.rich.libraryPartitioning.ENABLED", "false", "/adf/partition/all-", "--single-library=false"),
        ("oracle.adfinternal.view.rich.libraryPartitioning.DISABLED", "true", "/all-", "--single-library=false"),
        ("oracle.adfinternal.view.rich.libraryPartitioning.ENABLED", "false", "/all-", "--single-library=false"),
    ] {
        let scratch = Scratch::with_features("A: a.js");
        let shows_evidence =
            |dist| scratch.tree(dist).values().any(|file| String::from_utf8_lossy(file).contains(evidence));
        assert_mentions(&build(scratch.write(WEB_XML, web_xml(&[(name, value)], ""))), &[name]);
        assert!(shows_evidence("dist"), "{name}");
        assert!(!scratch.ok(&format!("build app -o overridden {flag}")).stderr.contains(name));
        assert!(!shows_evidence("overridden"), "{name}");
    }
}

#[test]
fn the_resource_servlets_patterns_add_prefixes() {
    let mapping = |servlet: &str, pattern: &str| {
        format!(
            "<servlet-mapping><servlet-name>{servlet}</servlet-name><url-pattern>{pattern}</url-pattern></servlet-mapping>"
        )
    };
    let servlet = "<servlet><servlet-name>r</servlet-name><servlet-class>org.apache.myfaces.trinidad.webapp.ResourceServlet</servlet-class></servlet>";
    let scratch = Scratch::with_features("");
    scratch.write(
        WEB_XML,
        web_xml(
            &[],
            &[servlet, &mapping("r", "/acme/*"), &mapping("r", "/WEB-INF/*"), &mapping("faces", "/faces/*")].concat(),
        ),
    );
    scratch.class("META-INF/acme/a.css", "a{}").write("app/faces/b.css", "b{}");
    assert_mentions(&build(&scratch), &["/acme/*", "`/WEB-INF/*` is not served"]);
    assert_eq!(
        ["acme/a.css", "faces", "WEB-INF"].map(|path| scratch.path("dist").join(path).exists()),
        [true, false, false]
    );
}

#[test]
fn a_subclass_of_the_resource_servlet_is_known_by_its_code_or_by_what_it_serves() {
    let scratch = Scratch::with_features("");
    scratch
        .write(WEB_XML, web_app(&[("a.Mine", "/one/*"), ("b.Unseen", "/adf/* /two/*"), ("c.Other", "/three/*")], ""));
    scratch.class("a/Mine.java", "package a; class Mine extends Base {}");
    scratch.class(
        "a/Base.java",
        &format!("package a; import {RESOURCE_SERVLET}; class Base extends ResourceServlet {{}}"),
    );
    assert_mentions(&build(&scratch), &["resource servlet to /one/*, /two/* ("]);
}

#[test]
fn a_finding_on_a_very_long_line_shows_only_its_surroundings() {
    let scratch = Scratch::with_features("");
    scratch.write(PARTITIONS, format!("<partitions>{0}<x/>{0}</partitions>", "<!-- -->".repeat(10_000)));
    let text = build(&scratch);
    assert_mentions(&text, &["adf-js-partitions.xml:1:80013", "<x/>"]);
    assert!(text.len() < 5000);
}

#[test]
fn slips_in_web_xml_are_named() {
    let scratch = Scratch::with_features("");
    let parameters = [
        ("oracle.adf.view.rich.ASSERT_ENABLE", "true"),
        ("oracle.adf.view.rich.LOGGER_LEVEL", "LOUD"),
        ("javax.faces.PROJECT_STAGE", "x"),
    ];
    scratch.write(WEB_XML, web_xml(&parameters, "<context-parm/><session-config/>"));
    assert_eq!(
        scratch.findings("app"),
        ["warning unknown-element", "warning unknown-element", "warning bad-descriptor"]
    );
}
