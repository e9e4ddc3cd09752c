//! What `check` finds in pages and their scripts, and where it stays silent.

use crate::support::*;

fn shop() -> Scratch {
    let scratch = Scratch::with_features("AdfRichPopup: ; AdfRichRegion: ");
    scratch.write("app/js/cart.js", "var Cart = { add: function () {} }; function save() {}");
    scratch
}

fn load(path: &str) -> String {
    format!("<af:resource type='javascript' source='{path}'/>")
}

fn inline(code: &str) -> String {
    format!("<af:resource type='javascript'>{code}</af:resource>")
}

#[track_caller]
fn assert_finds(scratch: &Scratch, body: &str, code: &str, mentions: &[&str]) {
    assert_eq!(scratch.page("a.jspx", body).findings("app"), [format!("warning {code}")], "{body}");
    assert_mentions(&scratch.ok("check app").stdout, mentions);
}

#[track_caller]
fn assert_silent(scratch: &Scratch, body: &str) {
    assert_eq!(scratch.page("a.jspx", body).findings("app"), [""; 0], "{body}");
}

#[test]
fn a_missing_script_is_reported_unless_the_server_may_have_it() {
    let scratch = shop();
    assert_finds(
        &scratch,
        &load("/JS/Cart.js"),
        "missing-script",
        &["a.jspx:2:40", "app/js/cart.js differs only in letter case"],
    );
    assert_finds(
        &scratch,
        &load("cart.js"),
        "missing-script",
        &["relative to the page /a.jspx", "there is app/js/cart.js"],
    );
    assert_finds(&scratch, "<script src='/shop/js/gone.js'/>", "missing-script", &["no script /js/gone.js"]);
    for elsewhere in [
        "<script src='/portal/lib/a.js'/>",
        &load("/adf/jsLibs/Common.js"),
        &load("/js/#{name}.js"),
        &load("help.resource?name=a.js"),
    ] {
        assert_silent(&scratch, elsewhere);
    }
    scratch.write(
        "app/WEB-INF/weblogic.xml",
        "<weblogic-web-app><library-ref><library-name>kit</library-name></library-ref></weblogic-web-app>",
    );
    assert_silent(&scratch, &load("/kit/a.js"));
}

#[test]
fn a_syntax_error_is_placed_in_its_page_unless_the_server_writes_the_script() {
    let scratch = shop();
    assert_finds(&scratch, &inline("a &amp;&amp; b;\r\n<![CDATA[ if (a < b) ]]> c(;"), "syntax", &["a.jspx:3:28"]);
    scratch.write("app/js/broken.js", "\n\nvar = 1;");
    assert_finds(&scratch, &load("/js/broken.js"), "syntax", &["app/js/broken.js:3:5"]);
    assert_silent(&scratch, &(inline("if (a) ${bean.block} else") + "<script type='module'>import './a.js'</script>"));
}

#[test]
fn a_listener_must_be_defined_on_its_own_page() {
    let scratch = shop();
    let listener = |method: &str| format!("<af:clientListener method='{method}' type='action'/>");
    let cart = load("/js/cart.js");
    scratch.page("b.jspx", &cart);
    assert_finds(&scratch, &listener("save"), "undefined-listener", &["`save` on /a.jspx", "/js/cart.js defines it"]);
    assert_finds(&scratch, &(cart.clone() + &listener("Cart.adds")), "undefined-listener", &["did you mean `add`?"]);
    for method in ["save", "save(1)", "Cart.add", "window.save", "AdfPage.x", "function (e) {}", "#{bean.method}"] {
        assert_silent(&scratch, &(cart.clone() + &listener(method)));
    }
    let unseen = [
        load("//cdn.example/a.js"),
        inline("load('more.js')"),
        inline("${bean.code};"),
        "<jsp:include page='#{a.b}'/>".into(),
    ];
    for may_define_it in unseen.into_iter().chain([inline("(function () { top.later = f })()")]) {
        assert_silent(&scratch, &(may_define_it + &listener("later")));
    }
    scratch
        .page("part.jsff", &listener("inHost"))
        .class("shop/Bean.java", "class Bean { String s = \"function later() {}\"; }");
    assert_silent(&scratch, &listener("later"));
}

#[test]
fn a_library_loaded_twice_is_reported_unless_only_one_may_load() {
    let scratch = shop();
    for name in [
        "jquery-1.7.2.js",
        "lib/jquery.min.js",
        "jquery-ui-1.8.0.js",
        "a/util.js",
        "b/util.js",
        "step-1.js",
        "step-2.js",
    ] {
        scratch.write(&format!("app/{name}"), script(name));
    }
    scratch.write("app/copy.js", scratch.read("app/js/cart.js"));
    let all = |paths: &str| paths.split(' ').map(load).collect::<String>();
    for twice in [
        "/jquery-1.7.2.js /lib/jquery.min.js",
        "/lib/jquery.min.js https://cdn.example/3.1.0/jquery.js",
        "/js/cart.js /copy.js",
    ] {
        assert_finds(&scratch, &all(twice), "duplicate-script", &[&twice.replace(' ', " and ")]);
    }
    assert_silent(
        &scratch,
        &all("/jquery-1.7.2.js /jquery-ui-1.8.0.js /a/util.js /b/util.js /step-1.js /step-2.js a/util.js"),
    );
    assert_silent(
        &scratch,
        &format!("<af:group rendered='#{{old}}'>{}</af:group>{}", all("/jquery-1.7.2.js"), all("/lib/jquery.min.js")),
    );
}

#[test]
fn an_id_must_be_on_some_page_that_loads_the_script_and_have_a_client_component() {
    let scratch = shop();
    let finds = |id: &str| inline(&format!("function f(s) {{ s.findComponent('{id}') }}"));
    let tags = "<af:subform id='s'><af:popup id='details'/><af:outputText id='total'/><af:spacer id='gap' clientComponent='true'/>\
        <af:image id='logo'><af:clientListener method='f'/></af:image><af:popup id='tab${n}'/></af:subform>";
    assert_finds(
        &scratch,
        &(finds("s:detail") + tags),
        "unknown-component",
        &["the id `detail`", "did you mean `details`?"],
    );
    assert_finds(
        &scratch,
        &(finds("::total") + tags),
        "unknown-component",
        &["`total` has no client component", "clientComponent"],
    );
    for id in ["details", ":s:3:gap", "s[0]:logo", "details::content", "tab2"] {
        assert_silent(&scratch, &(finds(id) + tags));
    }
    assert_silent(&scratch, &(finds("elsewhere") + "<jsp:include page='#{a.b}'/>"));
    scratch.write("app/js/shared.js", "function g() { AdfPage.PAGE.findComponentByAbsoluteId('details') }");
    scratch.page("b.jspx", &(load("/js/shared.js") + tags.replace("'f'", "'g'").as_str()));
    assert_silent(&scratch, &load("/js/shared.js"));
}
