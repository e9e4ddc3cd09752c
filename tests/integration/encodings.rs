//! Scripts that are not UTF-8.

use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1256};

use crate::support::*;

/// The second byte of 表 is a backslash.
const TEXTS: [(&Encoding, &str); 4] = [
    (WINDOWS_1251, "Введите имя пользователя"),
    (WINDOWS_1256, "الرجاء إدخال اسم المستخدم"),
    (GBK, "请输入用户名和密码"),
    (SHIFT_JIS, "ユーザー名を入力してください。一覧表"),
];

fn built(scratch: &Scratch, application: &str, flags: &str) -> String {
    scratch.ok(&format!("build {application} -o dist --compression fast {flags}"));
    scratch.read(&format!("dist{}", scratch.ok("resolve dist A").stdout.lines().last().unwrap()))
}

#[test]
fn a_guess_that_reaches_code_is_a_warning_which_a_declaration_ends() {
    for (encoding, text) in TEXTS {
        let (scratch, script) = (Scratch::with_features("A: a.js"), format!("// {text}\r\nshow('{text}');"));
        let clean = built(scratch.class("a.js", &script), "app", "");
        scratch.write("app/WEB-INF/classes/a.js", encoding.encode(&script).0);
        assert_mentions(
            &scratch.ok("check app").stdout,
            &["ambiguous-encoding", "a.js:2:7", &format!("likely {}", encoding.name())],
        );
        assert_eq!(built(&scratch, "app", ""), clean);
        assert_eq!(built(&scratch, "app", &format!("--strict --source-encoding {}", encoding.name())), clean);

        scratch.write("app/WEB-INF/classes/a.js", encoding.encode(&format!("/* {text} */ show();")).0);
        scratch.ok("check app --strict");
    }
}

#[test]
fn a_projects_own_encoding_is_used_for_classes_and_page_scripts() {
    let scratch = Scratch::new();
    let script = WINDOWS_1251.encode("show('я', 'Введите имя');").0;
    scratch.write("View/src/META-INF/adf-js-features.xml", features_xml("A: a.js")).write("View/src/a.js", &script);
    scratch.write("View/public_html/a.xhtml", facelet("<script src='b.js'/>")).write("View/public_html/b.js", &script);
    assert_eq!(scratch.findings("View"), ["warning ambiguous-encoding"; 2]);
    scratch
        .write("View/View.jpr", "<project><value n='internalEncoding' v='Cp1251'/></project>")
        .ok("check View --strict");
    assert!(built(&scratch, "View", "").to_lowercase().contains("\\u044f"));
}

#[test]
fn a_stray_byte_in_utf8_matters_only_in_code() {
    let scratch = Scratch::with_features("A: a.js");
    let clean = built(scratch.class("a.js", "show('é');"), "app", "");
    scratch.write("app/WEB-INF/classes/a.js", b"// caf\xe9\nshow('\xc3\xa9');");
    assert_eq!(built(&scratch, "app", "--strict --source-encoding Cp1252"), clean);
    scratch.write("app/WEB-INF/classes/a.js", b"// caf\xc3\xa9\nshow('\xe9');");
    assert_mentions(&scratch.ok("check app").stdout, &["ambiguous-encoding", "a.js:2:7"]);
}
