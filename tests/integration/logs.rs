//! Access logs as servers write them.

use crate::support::*;

/// What `report` says of a log, from "weighing" on, and whether it warns.
fn weighed(log: &str) -> (String, bool) {
    let scratch = Scratch::with_features("");
    scratch.page("a.jsf", "").page("b.jsf", "").write("access.log", log);
    let stderr = scratch.ok("report app --access-log access.log").stderr;
    (stderr.split("weighing ").nth(1).unwrap().lines().next().unwrap().to_owned(), stderr.contains("warning"))
}

fn line(address: &str, user: &str, second: usize, target: &str, rest: &str) -> String {
    format!(
        "{address} - {user} [14/Feb/2025:17:42:{second:02} +0000] \"GET /shop/faces/{target} HTTP/1.1\" 200 9{rest}\n"
    )
}

#[test]
fn oracle_http_servers_context_id_and_any_line_end_are_read() {
    let log = line("192.0.2.7", "-", 1, "a.jsf", "").replace("] ", "] 005aaaaaaa0001aa000001 ").repeat(2);
    for end in ["\n", "\r\n", "\r"] {
        assert_eq!(weighed(&log.replace('\n', end)), ("2 page views in 1 visit".into(), false), "{end:?}");
    }
}

#[test]
fn without_addresses_each_view_is_a_visit() {
    let hits = ["a", "b", "a"].map(|page| format!("2025-02-14\t09:00:00\tGET\t/shop/faces/{page}.jsf\t200\n")).concat();
    let log = format!("#Version:\t1.0\n#Fields:\tdate time cs-method cs-uri sc-status\n{hits}");
    assert_eq!(weighed(&log), ("3 page views in 3 visits".into(), true));
}

#[test]
fn behind_a_proxy_visitors_are_told_apart_by_whatever_else_there_is() {
    let log = |describe: fn(usize) -> [String; 2]| -> String {
        (0..12)
            .map(|view| (view, describe(view % 3)))
            .map(|(view, [user, rest])| line("192.0.2.1", &user, view, "a.jsf", &rest))
            .collect()
    };
    assert_eq!(weighed(&log(|_| ["-".into(), String::new()])), ("12 page views in 12 visits".into(), true));
    assert_eq!(weighed(&log(|who| [format!("user{who}"), String::new()])), ("12 page views in 3 visits".into(), true));
    let forwarded = log(|who| ["-".into(), format!(" \"-\" \"UA\" \"198.51.100.{who}\"")]);
    assert_eq!(weighed(&forwarded), ("12 page views in 3 visits".into(), false));
}

#[test]
fn a_loopback_pair_is_one_view() {
    let targets = ["a.jsf", "a.jsf?_afrLoop=1&_afrWindowMode=0", "a.jsf?_afrLoop=1", "b.jsf?_afrLoop=2"];
    let log: String =
        targets.iter().enumerate().map(|(second, target)| line("192.0.2.7", "-", second, target, "")).collect();
    assert_eq!(weighed(&log), ("3 page views in 1 visit".into(), false));
}
