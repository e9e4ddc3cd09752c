//! HTTP semantics, through the tower service and so without a socket.

use adfpack::{AssetService, Builder};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::support::*;

struct Served {
    scratch: Scratch,
    service: AssetService,
    /// Of the partition `big-one`.
    url: String,
}

fn serve(flags: &str, configure: impl Fn(Builder) -> Builder) -> Served {
    let scratch = Scratch::with_features("A: a.js; Touch: touch.js");
    scratch.write(
        FEATURES,
        scratch
            .read(FEATURES)
            .replace("touch.js", "${agent.capabilities.touchScreen eq 'multiple' ? 'touch.js' : null}"),
    );
    scratch
        .partitions("; big-one: A")
        .class("a.js", &bulky_script("a", 200))
        .class("META-INF/adf/my skin.css", "a{color:red}");
    scratch
        .write("app/adf/my skin.css", "shadowed")
        .write("app/afr/logo.png", "png")
        .ok(&format!("build app -o dist {flags}"));
    let url = scratch.ok("resolve dist A").stdout.lines().last().unwrap().to_owned();
    Served { service: configure(AssetService::builder(scratch.path("dist"))).open().unwrap(), scratch, url }
}

impl Served {
    fn new() -> Self {
        serve("", |builder| builder)
    }

    fn get(&self, headers: &[(&str, &str)]) -> Answer {
        get(&self.service, &self.url, headers)
    }

    fn file(&self, suffix: &str) -> Vec<u8> {
        std::fs::read(self.scratch.path(&format!("dist{}{suffix}", self.url))).unwrap()
    }
}

#[test]
fn a_hashed_url_is_immutable_and_an_unknown_hash_is_not_found() {
    let served = Served::new();
    let answer = served.get(&[]);
    assert_eq!(answer.body, served.file(""));
    let fields = ["cache-control", "content-type", "x-content-type-options", "vary"].map(|name| answer.header(name));
    assert_eq!(fields, ["public, max-age=31536000, immutable", "text/javascript", "nosniff", "Accept-Encoding"]);
    let unknown = get(&served.service, "/adf/partition/big-one-0123456789abcdef.js", &[]);
    assert_eq!((unknown.status, unknown.header("cache-control").as_str()), (404, "no-store"));
}

#[test]
fn the_encoding_follows_the_clients_weights() {
    let served = Served::new();
    for (accepted, suffix, coding) in [
        ("gzip, deflate, br, zstd", ".br", "br"),
        ("GZip", ".gz", "gzip"),
        ("x-gzip", ".gz", "gzip"),
        ("br;q=0.5, gzip ; q=0.8", ".gz", "gzip"),
        ("*", ".br", "br"),
        ("br;q=0, *", ".gz", "gzip"),
        ("identity, gzip;q=0.5", "", ""),
        ("identity;q=0, gzip;q=0.001", ".gz", "gzip"),
        ("*;q=0, identity", "", ""),
        ("deflate", "", ""),
        ("", "", ""),
    ] {
        let answer = served.get(&[("accept-encoding", accepted)]);
        assert_eq!(
            (answer.header("content-encoding").as_str(), answer.body),
            (coding, served.file(suffix)),
            "{accepted}"
        );
    }
    for refusing in ["identity;q=0", "*;q=0", "deflate, identity;q=0.0"] {
        assert_eq!(served.get(&[("accept-encoding", refusing)]).status, 406, "{refusing}");
    }
}

#[test]
fn each_encoding_has_its_own_tag_and_conditions_follow_the_rfc() {
    let served = Served::new();
    let [plain, gzip, brotli] =
        ["identity", "gzip", "br"].map(|coding| served.get(&[("accept-encoding", coding)]).header("etag"));
    assert!(plain != gzip && gzip != brotli && brotli != plain);
    let (modified, past) = (served.get(&[]).header("last-modified"), "Sun, 06 Nov 1994 08:49:37 GMT");
    let (list, weak) = (format!("\"a,b\" , {plain}"), format!("W/{plain}"));
    for (headers, status) in [
        (&[("if-none-match", plain.as_str())][..], 304),
        (&[("if-none-match", &list)], 304),
        (&[("if-none-match", "\"x\""), ("if-none-match", &weak)], 304),
        (&[("if-none-match", "*")], 304),
        (&[("if-none-match", &gzip)], 200),
        (&[("if-modified-since", &modified)], 304),
        (&[("if-modified-since", past)], 200),
        (&[("if-modified-since", "yesterday")], 200),
        (&[("if-none-match", "\"x\""), ("if-modified-since", &modified)], 200),
        (&[("if-match", &plain)], 200),
        (&[("if-match", &weak)], 412),
        (&[("if-unmodified-since", past)], 412),
        (&[("if-match", "*"), ("if-unmodified-since", past)], 200),
    ] {
        assert_eq!(served.get(headers).status, status, "{headers:?}");
    }
    let fresh = served.get(&[("if-none-match", &plain)]);
    assert_eq!((fresh.header("etag"), fresh.header("vary").as_str(), fresh.body.len()), (plain, "Accept-Encoding", 0));
    assert!(fresh.header("cache-control").contains("immutable"));
}

#[test]
fn ranges_are_of_the_chosen_encoding_and_yield_to_if_range() {
    let served = Served::new();
    let part = served.get(&[("accept-encoding", "gzip"), ("range", "bytes=2-5")]);
    assert_eq!(
        (part.status, part.header("content-length").as_str(), &part.body[..]),
        (206, "4", &served.file(".gz")[2..6])
    );
    assert_eq!(part.header("content-range"), format!("bytes 2-5/{}", served.file(".gz").len()));
    let past_the_end = served.get(&[("range", "bytes=999999-")]);
    assert_eq!(
        (past_the_end.status, past_the_end.header("content-range")),
        (416, format!("bytes */{}", served.file("").len()))
    );

    let whole = served.get(&[]);
    let (tag, weak) = (whole.header("etag"), format!("W/{}", whole.header("etag")));
    for (validator, status) in
        [(tag.as_str(), 206), (&weak, 200), ("\"old\"", 200), ("Sun, 06 Nov 1994 08:49:37 GMT", 200)]
    {
        assert_eq!(served.get(&[("range", "bytes=0-0"), ("if-range", validator)]).status, status, "{validator}");
    }
}

#[test]
fn head_has_the_fields_of_get_and_other_methods_are_refused() {
    let served = Served::new();
    let head = request(&served.service, "HEAD", &served.url, &[("range", "bytes=0-0")]);
    assert_eq!((head.status, head.headers, head.body.len()), (200, served.get(&[]).headers, 0));
    for method in ["POST", "PUT", "DELETE", "OPTIONS"] {
        let refusal = request(&served.service, method, &served.url, &[]);
        assert_eq!((refusal.status, refusal.header("allow").as_str()), (405, "GET, HEAD"));
    }
}

#[test]
fn oracles_urls_give_the_current_partition_for_the_agent() {
    let served = Served::new();
    let answer = |path: &str| get(&served.service, &format!("/afr/partition/{path}"), &[]);
    let current = answer("webkit/n/default/opt/d/big-one-q1lgy6.js");
    assert_eq!((current.header("cache-control").as_str(), &current.body), ("no-cache", &served.file("")));
    assert_eq!(answer("gecko/big-one-1.js").header("etag"), current.header("etag"));
    assert_eq!((answer("webkit/m/Touch-1.js").text(), answer("webkit/n/Touch-1.js").text()), ("ran(\"touch\");\n", ""));
    assert_eq!(
        ["webkit/n/Touch-1.js", "webkit/n/big-1.js", "opera/n/boot-1.js"].map(|path| answer(path).status),
        [200, 404, 404]
    );
}

#[test]
fn oracles_tokens_may_hold_hyphens() {
    let served = Served::new();
    let answer = |file: &str| get(&served.service, &format!("/afr/partition/webkit/n/{file}"), &[]);
    for file in ["big-one-11.1.1.7.1-4000.js", "big-one-SHEPHERD-PS1-9296.js", "big-one--q1.js;SHOPSESSION=a-b!1"] {
        assert_eq!(answer(file).body, served.file(""), "{file}");
    }
}

#[test]
fn oracles_url_of_a_partition_that_the_build_holds_only_in_part_is_not_found() {
    let scratch = Scratch::with_features("A: a.js; B: b.js; C: c.js");
    scratch
        .partitions("; own: A; mixed: B DvtGraph; theirs: DvtMap; misspelt: C Typo")
        .ok("build app -o dist --external Dvt*");
    for builder in
        [AssetService::builder(scratch.path("dist")), AssetService::builder(scratch.path("app")).external("Dvt*")]
    {
        let service = builder.open().unwrap();
        let status = |name| get(&service, &format!("/afr/partition/gecko/n/{name}-1.js"), &[]).status;
        assert_eq!(["own", "mixed", "theirs", "misspelt"].map(status), [200, 404, 404, 404]);
    }
}

#[test]
fn the_built_in_runtime_never_answers_oracles_urls_for_an_application_of_oracles() {
    let scratch = Scratch::new();
    scratch.write(FEATURES, features_xml("A: a.js")).class("a.js", &script("a"));
    let statuses = |path: &str| {
        let service = AssetService::builder(scratch.path(path)).open().unwrap();
        ["boot", "core", "A"].map(|name| get(&service, &format!("/afr/partition/gecko/n/{name}-1.js"), &[]).status)
    };
    assert_eq!(statuses("app"), [200, 200, 200]);
    scratch.page("index.jspx", "<af:popup/>").ok("build app -o dist --compression fast");
    assert_eq!([statuses("app"), statuses("dist")], [[404, 404, 200]; 2]);
}

#[test]
fn a_date_from_one_replica_vouches_for_nothing_on_another() {
    let (old, new) = (Served::new(), Served::new());
    new.scratch.class("META-INF/adf/my skin.css", "a{color:tan}").ok("build app -o dist");
    new.service.reload().unwrap();
    old.service.reload().unwrap();
    for path in ["/adf/my%20skin.css", "/adf/loader.js", "/afr/partition/ie/big-one-1.js"] {
        let date = get(&old.service, path, &[]).header("last-modified");
        for condition in ["if-modified-since", "if-range", "if-unmodified-since"] {
            let range = if condition == "if-modified-since" { "" } else { "bytes=1-2" };
            assert_eq!(
                get(&new.service, path, &[(condition, &date), ("range", range)]).status,
                200,
                "{path} {condition}"
            );
        }
    }
}

#[test]
fn resources_come_from_the_classpath_first_and_revalidate_unless_given_a_lifetime() {
    let served = Served::new();
    let (style, image) = (
        get(&served.service, "/adf/my%20skin.css", &[]),
        get(&served.service, "/afr/logo.png", &[("accept-encoding", "br")]),
    );
    assert_eq!(
        (style.text(), style.header("content-type").as_str(), style.header("cache-control").as_str()),
        ("a{color:red}", "text/css", "no-cache")
    );
    assert_eq!(
        (image.text(), image.header("content-type").as_str(), image.header("vary").as_str()),
        ("png", "image/png", "")
    );

    let lasting = serve("", |builder| builder.max_age(600));
    let caching = ["/afr/logo.png", "/afr/partition/ie/boot-1.js", "/adf/loader.js"]
        .map(|path| get(&lasting.service, path, &[]).header("cache-control"));
    assert_eq!(caching, ["public, max-age=600", "public, max-age=600", "no-cache"]);
    assert_eq!(serve("--uncacheable", |builder| builder).get(&[]).header("cache-control"), "no-store");
}

#[test]
fn the_context_path_is_required_and_session_ids_and_queries_are_ignored() {
    let served = serve("", |builder| builder.context_path("shop/"));
    let status =
        |prefix: &str, suffix: &str| get(&served.service, &format!("{prefix}{}{suffix}", served.url), &[]).status;
    assert_eq!(
        [status("/shop", ""), status("/shop", ";JSESSIONID=a!b/c?v=1"), status("", ""), status("/shopping", "")],
        [200, 200, 404, 404]
    );
    assert_eq!(
        [";SHOP_SESSION=a!-1", ";sid=", ";", ";=a", ";a"].map(|suffix| status("/shop", suffix)),
        [200, 200, 404, 404, 404]
    );
}

#[test]
fn resolve_gives_ordered_urls_with_integrity_values() {
    let served = serve("", |builder| builder.context_path("/shop"));
    let resolve = |query: &str| {
        let answer = get(&served.service, &format!("/shop/adf/resolve?{query}"), &[]);
        (answer.status, serde_json::from_str::<Value>(answer.text()).unwrap())
    };
    let expected = served.scratch.json("resolve dist A Touch --agent gecko/multiple --context-path /shop");
    assert_eq!(expected["scripts"][2]["url"], format!("/shop{}", served.url));
    assert_eq!(resolve("features=Touch%2CA&agent=gecko/multiple"), (200, expected));
    assert_eq!(
        resolve("features=Tuch"),
        (404, json!({ "error": "nothing defines the feature `Tuch`", "help": ["did you mean `Touch`?"] }))
    );
    assert_eq!(resolve("agent=opera").0, 400);
}

#[test]
fn source_maps_are_served_only_when_asked_for_or_in_debug() {
    for (served, status) in [
        (Served::new(), 404),
        (serve("", |builder| builder.source_maps(true)), 200),
        (serve("--debug", |builder| builder), 200),
    ] {
        let map = format!("{}.map", served.url);
        assert_eq!(
            (get(&served.service, &map, &[]).status, served.get(&[]).header("sourcemap") == map),
            (status, status == 200)
        );
    }
}

#[test]
fn cors_is_off_unless_an_origin_is_named() {
    let allowed =
        |served: &Served, origin: &str| served.get(&[("origin", origin)]).header("access-control-allow-origin");
    assert_eq!(allowed(&Served::new(), "https://a.example"), "");
    assert_eq!(allowed(&serve("", |builder| builder.cors("*")), "https://a.example"), "*");
    let named = serve("", |builder| builder.cors("https://a.example/"));
    assert_eq!([allowed(&named, "https://a.example"), allowed(&named, "https://b.example")], ["https://a.example", ""]);
    assert_eq!(named.get(&[]).header("vary"), "Accept-Encoding, Origin");
    assert_eq!(request(&named.service, "OPTIONS", &named.url, &[("origin", "https://a.example")]).status, 204);
}

#[test]
fn a_delta_goes_only_to_a_client_that_holds_its_dictionary_and_may_read_it() {
    let mut served = Served::new();
    assert_eq!(served.get(&[]).header("use-as-dictionary"), "match=\"big-one-*.js\"");
    let (old, old_url) = (served.file(""), served.url.clone());
    served.scratch.class("a.js", &(bulky_script("a", 200) + "more();")).ok("build app -o dist");
    served.url = served.scratch.ok("resolve dist A").stdout.lines().last().unwrap().to_owned();
    served.service.reload().unwrap();
    assert_eq!(get(&served.service, &old_url, &[]).body, old);

    let dictionary = |content: &[u8]| format!(":{}:", BASE64_STANDARD.encode(Sha256::digest(content)));
    let held = dictionary(&old);
    let delta = served.get(&[("accept-encoding", "br, dcz"), ("available-dictionary", &held)]);
    assert_eq!(
        (delta.header("content-encoding").as_str(), delta.header("vary").as_str()),
        ("dcz", "Accept-Encoding, Available-Dictionary, Sec-Fetch-Site, Sec-Fetch-Mode, Origin")
    );
    let decoded = std::io::read_to_string(zstd::Decoder::with_ref_prefix(&delta.body[40..], &old).unwrap()).unwrap();
    assert_eq!(decoded.as_bytes(), served.file(""));
    for headers in [
        &[("accept-encoding", "br"), ("available-dictionary", held.as_str())][..],
        &[("accept-encoding", "br, dcz"), ("available-dictionary", &dictionary(b"other"))],
        &[
            ("accept-encoding", "br, dcz"),
            ("available-dictionary", &held),
            ("sec-fetch-site", "cross-site"),
            ("sec-fetch-mode", "no-cors"),
        ],
    ] {
        assert_eq!(served.get(headers).header("content-encoding"), "br", "{headers:?}");
    }
}
