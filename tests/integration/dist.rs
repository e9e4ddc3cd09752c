//! What a build writes, keeps and leaves alone.

use std::io::Read;

use adfpack::AssetService;
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::Value;
use sha2::{Digest, Sha256, Sha384};

use crate::support::*;

fn manifest(scratch: &Scratch) -> Value {
    serde_json::from_str(&scratch.read("dist/manifest.json")).unwrap()
}

fn url_of_a(scratch: &Scratch) -> String {
    scratch.ok("resolve dist A").stdout.lines().last().unwrap().to_owned()
}

#[test]
fn a_whole_partition_minified_and_for_debugging() {
    let scratch = Scratch::with_features("A: Shape.js Circle.js");
    scratch.class("Shape.js", "/** A shape. */\nfunction Shape(name) {\n  AdfAssert.assertString(name);\n  this.name = name;\n}\n// no line break");
    scratch.class(
        "Circle.js",
        "\"use strict\";\n// Größe\nvar Circle = function (radius) {\n  Shape.call(this, \"○\" + radius);\n}",
    );
    for (mode, flag) in [("minified", ""), ("debug", "--debug")] {
        scratch.ok(&format!("build app -o dist {flag}"));
        insta::assert_snapshot!(mode, scratch.read(&format!("dist{}", url_of_a(&scratch))));
    }
}

#[test]
fn the_manifest_tells_the_truth_about_each_file() {
    let scratch = Scratch::with_features("A: a.js");
    scratch.class("a.js", &bulky_script("a", 300)).ok("build app -o dist");
    let (files, entry) = (scratch.tree("dist"), &manifest(&scratch)["partitions"][2]["files"][0]);
    let path = &entry["url"].as_str().unwrap()[1..];
    let (code, gzip, brotli) = (&files[path], &files[&format!("{path}.gz")], &files[&format!("{path}.br")]);
    let sha256: String = Sha256::digest(code).iter().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(path, format!("adf/partition/A-{}.js", &sha256[..16]));
    assert_eq!(entry["sha256"], sha256);
    assert_eq!(entry["integrity"], format!("sha384-{}", BASE64_STANDARD.encode(Sha384::digest(code))));
    assert_eq!(
        entry["size"],
        serde_json::json!({ "identity": code.len(), "gzip": gzip.len(), "brotli": brotli.len() })
    );
    let decoders: [Box<dyn Read>; 2] =
        [Box::new(flate2::read::GzDecoder::new(&gzip[..])), Box::new(brotlic::DecompressorReader::new(&brotli[..]))];
    for decoder in decoders {
        assert_eq!(std::io::read_to_string(decoder).unwrap().as_bytes(), code);
    }
}

#[test]
fn the_bytes_depend_on_neither_folder_threads_nor_cache() {
    let features: String = (0..12).map(|index| format!("F{index}: c{index}.js shared.js;")).collect();
    let (first, second) = (Scratch::with_features(&features), Scratch::with_features(&features));
    assert!(
        first.command("build app -o dist --no-cache").env("RAYON_NUM_THREADS", "1").output().unwrap().status.success()
    );
    assert!(!first.path("cache").exists());
    let rebuild = |state: &str| {
        assert!(
            second
                .command(&format!("build app -o {state}"))
                .env("RAYON_NUM_THREADS", "7")
                .output()
                .unwrap()
                .status
                .success()
        );
        assert!(second.tree(state) == first.tree("dist"), "{state}");
    };
    rebuild("cold");
    rebuild("warm");
    let entries = second.tree("cache");
    assert!(entries.len() > 12);
    for (path, mut entry) in entries {
        *entry.last_mut().unwrap() ^= 1;
        second.write(&format!("cache/{path}"), entry);
    }
    rebuild("damaged");
}

#[test]
fn a_failed_build_leaves_dist_as_it_was() {
    let scratch = Scratch::with_features("A: a.js");
    scratch.ok("build app -o dist");
    let before = scratch.tree("dist");
    scratch.class("core.js", "changed()").class("a.js", "var = ;").fails("build app -o dist");
    assert!(scratch.tree("dist") == before);
}

#[test]
fn earlier_builds_are_kept_up_to_a_number_and_users_files_for_ever() {
    let scratch = Scratch::with_features("A: a.js");
    let own = ["dist/notes.txt", "dist/adf/partition/A-0123456789abcdef.js"];
    own.iter().for_each(|file| _ = scratch.write(file, "mine"));
    let mut urls = Vec::new();
    for version in [1, 2, 3, 4, 4, 4] {
        scratch.class("a.js", &format!("v({version})")).ok("build app -o dist --keep 2");
        urls.push(url_of_a(&scratch));
    }
    assert_eq!(
        urls[..4].iter().map(|url| scratch.path(&format!("dist{url}")).exists()).collect::<Vec<_>>(),
        [false, true, true, true]
    );
    assert!(scratch.tree("dist").keys().all(|path| !path.starts_with(&urls[0][1..])));
    assert_eq!(own.map(|file| scratch.read(file)), ["mine", "mine"]);
}

#[test]
fn a_file_that_adfpack_did_not_write_is_never_replaced() {
    for file in ["dist/manifest.json", "dist/adf/loader.js"] {
        let scratch = Scratch::with_features("");
        assert_mentions(
            &scratch.write(file, "{\"name\": \"mine\"}").fails("build app -o dist"),
            &["error[bad-dist]", "folder"],
        );
        assert_eq!(scratch.read(file), "{\"name\": \"mine\"}");
    }
}

#[test]
fn building_into_the_web_root_does_not_adopt_its_resources() {
    let scratch = Scratch::with_features("");
    scratch.write("app/adf/logo.png", "png").ok("build app -o app");
    scratch.ok("build app -o app");
    scratch.write("other/WEB-INF/lib/a.jar", library("AdfBootstrap", "b.js", "b")).ok("build other -o app");
    assert_eq!(scratch.read("app/adf/logo.png"), "png");
}

#[test]
fn a_damaged_dist_is_refused_by_the_server_and_mended_by_a_build() {
    let scratch = Scratch::with_features("A: a.js");
    scratch.ok("build app -o dist");
    let (whole, script) = (scratch.tree("dist"), format!("dist{}", url_of_a(&scratch)));
    for file in [script.clone(), format!("{script}.br"), format!("{script}.gz"), "dist/manifest.json".to_owned()] {
        scratch.write(&file, "{}");
        assert_mentions(
            &AssetService::builder(scratch.path("dist")).open().unwrap_err().to_string(),
            &["bad-dist", &file],
        );
        scratch.ok("build app -o dist");
        assert!(scratch.tree("dist") == whole, "{file}");
    }
}

#[test]
fn a_manifest_of_a_later_format_is_neither_misread_nor_replaced() {
    let scratch = Scratch::with_features("");
    scratch.ok("build app -o dist");
    scratch.write("dist/manifest.json", "{\"format\": 2}");
    assert_mentions(&scratch.fails("resolve dist"), &["format 2", "upgrade adfpack"]);
    assert_mentions(&scratch.fails("build app -o dist"), &["format 2"]);
}

/// `tests/fixtures/dist-format-1` stands for what users have stored. It is never rebuilt.
#[test]
fn a_stored_format_1_dist_is_resolved_served_and_built_upon() {
    let scratch = Scratch::with_features("A: a.js");
    let stored = scratch.tree(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/dist-format-1"));
    stored.iter().for_each(|(path, content)| _ = scratch.write(&format!("dist/{path}"), content));
    assert_eq!(scratch.loaded("Dialog --agent ie"), "boot ie | core | popup-2 | dialog");

    let service = AssetService::builder(scratch.path("dist")).source_maps(true).open().unwrap();
    for (path, content) in stored.iter().filter(|(path, _)| path.starts_with("adf/")) {
        let (url, coding) = match path.rsplit_once('.').unwrap() {
            (url, "gz") => (url, "gzip"),
            (url, "br") => (url, "br"),
            (_, "dcz") => {
                let dictionary = format!(":{}:", BASE64_STANDARD.encode(&content[8..40]));
                let url = format!("/{}.js", path.split_once(".js").unwrap().0);
                assert_eq!(
                    &get(&service, &url, &[("accept-encoding", "dcz"), ("available-dictionary", &dictionary)]).body,
                    content
                );
                continue;
            }
            _ => (path.as_str(), "identity"),
        };
        assert_eq!(&get(&service, &format!("/{url}"), &[("accept-encoding", coding)]).body, content, "{path}");
    }

    let old_urls = scratch.ok("resolve dist Dialog").stdout;
    scratch.ok("build app -o dist");
    service.reload().unwrap();
    assert!(old_urls.lines().all(|url| get(&service, url, &[]).status == 200));
}

#[test]
fn a_build_that_fails_late_leaves_a_loader_whose_partitions_are_there() {
    let scratch = Scratch::with_features("A: a.js");
    scratch.ok("build app -o dist");
    scratch.class("a.js", &script("edited")).class("META-INF/adf/new.css", "a{}");
    scratch.write("dist/adf/new.css/in-the-way", "");
    assert_mentions(&scratch.fails("build app -o dist"), &["cannot write", "new.css"]);
    let files = scratch.tree("dist");
    let loader = str::from_utf8(&files["adf/loader.js"]).unwrap();
    let name = loader.split(['"', '/']).find(|word| word.starts_with("A-")).expect(loader);
    assert_mentions(str::from_utf8(&files[&format!("adf/partition/{name}")]).unwrap(), &["edited"]);
}
