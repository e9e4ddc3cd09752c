//! Which scripts become one file.

use super::*;

/// What each of some pages loads after packaging.
fn loaded(scratch: &Scratch, pages: &[&str]) -> Vec<String> {
    pages.iter().enumerate().for_each(|(index, tags)| _ = scratch.page(&format!("{index}.jspx"), &resources(tags)));
    let packaged = Packaged::of(scratch, "");
    (0..pages.len()).map(|index| packaged.loaded(&format!("{index}.jspx"))).collect()
}

#[test]
fn only_scripts_that_are_always_side_by_side_in_one_order_are_joined() {
    for (pages, expected) in [
        (&["a b <!--why--> c", "a b c"][..], &["a b c", "a b c"][..]),
        (&["a b c", "a b"], &["a b | c", "a b"]),
        (&["a b", "b a"], &["a | b", "b | a"]),
        (&["a b a b"], &["a b | a b"]),
        (&["a b a"], &["a | b | a"]),
        (&["a <af:form/> b <!--[if_IE]>x<![endif]--> c"], &["a | b | c"]),
        (&["a <af:group> b </af:group> c d"], &["a | b | c d"]),
    ] {
        assert_eq!(loaded(&shop(""), pages), expected, "{pages:?}");
    }
}

#[test]
fn a_fragment_in_a_library_that_names_a_script_alone_keeps_it_apart_and_is_pointed_too() {
    let scratch = shop("");
    scratch.write("app/WEB-INF/lib/flows.jar", zip([("flows/part.jsff", adf_page(&resources("b")))]));
    assert_eq!(loaded(&scratch, &["a b"]), ["a | b"]);
    let jar = unzip(&Packaged::of(&scratch, "").files["WEB-INF/lib/flows.jar"]);
    assert_mentions(str::from_utf8(&jar[0].1).unwrap(), &["source='/adf/pack/b-"]);
}

#[test]
fn scripts_that_would_notice_sharing_a_file_stay_apart() {
    for (first, second) in [
        ("document.write('<p>')", ""),
        ("var early = typeof later", "function later() {}"),
        ("function both() { return 1 } both()", "function both() { return 2 }"),
        ("let taken", "var taken"),
    ] {
        let scratch = shop("");
        scratch.write("app/js/a.js", script("a") + first).write("app/js/b.js", script("b") + second);
        assert_eq!(loaded(&scratch, &["a b c"]), ["a | b c"], "{first}");
    }
}

#[test]
fn tags_that_differ_in_timing_or_that_a_layout_counts_stay_apart() {
    let tag = |name: &str| format!("<trh:script source='/js/{name}.js'/>");
    for (body, expected) in [
        (format!("<h:head>{}<script src='#{{request.contextPath}}/js/b.js'></script></h:head>", tag("a")), "a b"),
        (format!("<h:panelGrid>{}{}</h:panelGrid>", tag("a"), tag("b")), "a | b"),
        (format!("{}<script defer src='#{{request.contextPath}}/js/b.js'/>", tag("a")), "a | b"),
        (
            format!(
                "{}<af:resource xmlns:af='http://xmlns.oracle.com/adf/faces/rich' type='javascript' source='/js/b.js'/>",
                tag("a")
            ),
            "a | b",
        ),
    ] {
        assert_eq!(
            Packaged::of(shop("").write("app/a.xhtml", facelet(&body)), "").loaded("a.xhtml"),
            expected,
            "{body}"
        );
    }
}
