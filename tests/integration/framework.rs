//! Whose framework an application runs on, and finding Oracle's jars.

use serde_json::{Value, json};

use crate::support::*;

const MODULE: &str = "home/oracle_common/modules/oracle.adf.view_11.1.1";

fn jar(descriptors: &[(&str, String)], classes: &[&str]) -> Vec<u8> {
    zip(descriptors.iter().cloned().chain(classes.iter().map(|&class| (class, bulky_script(class, 20)))))
}

/// Its descriptors have names that nothing could guess.
fn faces_jar(with_partitions: bool) -> Vec<u8> {
    let features = features_xml(&format!("{FOUNDATION}; AdfRichForm: form.js; AdfRichTable: table.js"));
    let partitions = ("x/b.xml", partitions_xml("boot: AdfBootstrap; core: AdfCore AdfRichForm AdfRichTable"));
    let descriptors = [("x/a.xml", format!("<!-- A licence. -->{features}")), partitions];
    jar(&descriptors[..1 + usize::from(with_partitions)], &["boot.js", "core.js", "form.js", "table.js"])
}

fn shop() -> Scratch {
    let scratch = Scratch::new();
    scratch.page("a.jspx", "<af:form/><af:resource type='javascript' source='/a.js'/>").page("b.jspx", "<af:table/>");
    scratch.write("app/a.js", "own();").write(WEB_XML, "<web-app/>");
    scratch.write(&format!("{MODULE}/adf-richclient-impl-11.jar"), faces_jar(true));
    scratch
}

fn framework(scratch: &Scratch, flags: &str) -> Value {
    scratch.json(&format!("report app {flags}"))["framework"].clone()
}

#[test]
fn without_oracles_jars_only_own_scripts_count_and_nothing_is_tuned() {
    let scratch = shop();
    scratch.write(FEATURES, features_xml("Mine: mine.js AdfRichPopup")).class("mine.js", "AdfUIObject.x();");
    assert_eq!(scratch.findings("app"), ["warning missing-framework"]);
    let report = scratch.json("report app");
    assert_eq!(
        (&report["framework"]["kind"], column(&report["partitions"], "name")),
        (&json!("missing"), "Mine".into())
    );
    assert_eq!(report["pages"][0]["bytes"], "own();".len());
    assert_mentions(&scratch.ok("report app").stdout, &["jars were not found", "Beside what the framework loads"]);
    assert_mentions(&scratch.fails("tune app -o tuned.xml"), &["error[cannot-tune]", "--oracle-home"]);
    assert!(!scratch.path("tuned.xml").exists());
    assert_mentions(
        &scratch.ok("tune app -o tuned.xml --external Adf*").stdout,
        &["Framework: left out by --external"],
    );
}

#[test]
fn the_built_in_runtime_is_delivered_with_a_note_and_measured_only_when_asked() {
    let scratch = shop();
    assert_mentions(&scratch.ok("resolve app --strict").stderr, &["built-in runtime, standing in for Oracle's"]);
    scratch.write("app/WEB-INF/lib/faces.jar", faces_jar(true));
    assert_eq!(framework(&scratch, "")["jars"], json!(["app/WEB-INF/lib/faces.jar"]));
    let report = scratch.json("report app --framework builtin");
    assert_eq!(report["framework"]["kind"], "builtin");
    assert!(!report.to_string().contains("table.js"));
}

#[test]
fn a_plain_jsf_application_has_no_framework() {
    let scratch = Scratch::new();
    scratch
        .write("app/a.xhtml", facelet("<trh:script source='/a.js'/>"))
        .write("app/a.js", "own();")
        .write(WEB_XML, "<web-app/>");
    scratch.write(&format!("{MODULE}/faces.jar"), faces_jar(true));
    let report = scratch.json("report app --strict --oracle-home home");
    assert_eq!((&report["framework"]["kind"], &report["partitions"]), (&json!("none"), &json!([])));
    assert_eq!(report["summary"]["meanRequests"], 1.0);
    assert_mentions(&scratch.fails("tune app -o tuned.xml"), &["cannot-tune", "no partitioned framework"]);
}

#[test]
fn an_oracle_home_gives_just_the_jars_with_features_also_from_a_shared_library() {
    let scratch = shop();
    let charts = jar(&[("META-INF/adf-js-features.xml", features_xml("DvtBarChart: bar.js shared.js"))], &["bar.js"]);
    let library = [
        ("dvt-faces.jar", charts),
        ("dvt-shared-js.jar", jar(&[], &["shared.js"])),
        ("idle.jar", jar(&[], &["idle.js"])),
    ];
    scratch
        .write(&format!("{MODULE}/webapp.war"), zip(library.map(|(name, jar)| (format!("WEB-INF/lib/{name}"), jar))));
    scratch.write("home/oracle_common/modules/oracle.jdbc/damaged.jar", "no zip").write("home/jdeveloper/readme", "");
    scratch.page("c.jspx", "<d:barChart xmlns:d='http://xmlns.oracle.com/dss/adf/faces'/>");

    let report = scratch.json("report app --oracle-home home --strict");
    let jars = [
        "adf-richclient-impl-11.jar",
        "webapp.war!/WEB-INF/lib/dvt-faces.jar",
        "webapp.war!/WEB-INF/lib/dvt-shared-js.jar",
    ];
    assert_eq!(report["framework"]["jars"], json!(jars.map(|jar| format!("{MODULE}/{jar}"))));
    assert_eq!(column(&report["partitions"], "name"), "boot core DvtBarChart");
    assert_eq!(report["pages"][2]["features"], json!(["DvtBarChart"]));

    for variables in
        [[("ORACLE_HOME", "home/jdeveloper"), ("MW_HOME", "")], [("ORACLE_HOME", "app"), ("MW_HOME", "home")]]
    {
        let tuned = scratch.run_with("tune app -o tuned.xml", &variables).stdout;
        assert!(
            tuned.starts_with("Framework: Oracle's ADF Faces, from home/") && !tuned.contains("\"before\""),
            "{tuned}"
        );
    }
    scratch.ok("check app --oracle-home home --partitions tuned.xml --strict");
    assert_mentions(&scratch.run_with("check app", &[("ORACLE_HOME", "app")]).stdout, &["ORACLE_HOME is app, which"]);
    assert_mentions(&scratch.fails("report app --oracle-home app"), &["app has no jar of ADF Faces"]);
}

#[test]
fn a_partitioning_that_is_assumed_and_tags_without_a_price_are_named() {
    let scratch = shop();
    scratch.write("faces.jar", faces_jar(false));
    scratch.page("c.jspx", "<af:form><af:group><af:button/><d:pivotTable xmlns:d='http://xmlns.oracle.com/dss/adf/faces'/></af:group></af:form>");
    assert_eq!(
        column(&scratch.json("report app --classpath faces.jar")["unpricedTags"], "tag"),
        "af:button d:pivotTable"
    );
    for command in ["report app", "tune app -o tuned.xml"] {
        let text = scratch.ok(&format!("{command} --classpath faces.jar")).stdout;
        assert_mentions(&text, &["is not what Oracle's server does", "af:button, d:pivotTable"]);
    }
}

#[test]
fn a_classpath_entry_that_adds_nothing_is_a_warning_and_a_leftover_descriptor_is_not_read() {
    let scratch = shop();
    scratch.write("idle.jar", jar(&[("old/features.xml", features_xml("Gone: gone.js"))], &["unlisted.js"]));
    let flags = format!("app --classpath {MODULE} --classpath idle.jar");
    assert_eq!(scratch.findings(&flags), ["warning bad-config"]);
    assert_mentions(
        &scratch.ok(&format!("report {flags}")).stderr,
        &["idle.jar adds nothing", "old/features.xml is not read"],
    );
}
