//! Reads lines of access logs: the common and combined formats, and the W3C extended one that WebLogic writes.

use std::net::IpAddr;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;

const LOOPBACK_PARAMETER: &str = "_afrLoop=";

#[derive(Debug, PartialEq)]
pub struct Hit<'a> {
    /// The client's, after any that a proxy passed on. Empty if the log has none.
    pub address: String,
    pub browser: &'a str,
    /// The login name or the session, where the line shows one.
    pub user: Option<&'a str>,
    pub seconds: i64,
    pub target: &'a str,
    /// Whether it was a GET that showed the page.
    pub is_view: bool,
    /// Whether it is ADF's second request for a page, which the script of the first sends.
    pub is_loopback: bool,
}

#[derive(Default)]
pub struct LineReader {
    /// From the latest `#Fields:` line.
    columns: Vec<String>,
}

pub enum Line<'a> {
    Hit(Hit<'a>),
    Directive,
    Unreadable,
}

impl LineReader {
    pub fn read<'a>(&mut self, line: &'a str) -> Line<'a> {
        let line = line.trim_start_matches('\u{feff}').trim();
        if let Some(columns) = line.strip_prefix("#Fields:") {
            self.columns = columns.split_whitespace().map(str::to_lowercase).collect();
        }
        if line.is_empty() || line.starts_with('#') {
            return Line::Directive;
        }
        let fields = fields(line);
        common(&fields).or_else(|| self.extended(&fields)).map_or(Line::Unreadable, Line::Hit)
    }

    fn extended<'a>(&self, fields: &[&'a str]) -> Option<Hit<'a>> {
        let field = |name: &str| fields.get(self.columns.iter().position(|column| column == name)?).copied();
        let time: DateTime = format!("{}T{}", field("date").unwrap_or("2000-01-01"), field("time")?).parse().ok()?;
        let addresses = ["cs(x-forwarded-for)", "x-forwarded-for", "c-ip"].into_iter().filter_map(field);
        let target = field("cs-uri-stem").or_else(|| field("cs-uri"))?;
        Some(Hit {
            address: addresses.filter(is_given).collect::<Vec<_>>().join(" "),
            browser: field("cs(user-agent)").unwrap_or_default(),
            user: ["cs-username", "x-authuser"]
                .into_iter()
                .filter_map(field)
                .find(is_given)
                .or_else(|| session(target)),
            is_loopback: field("cs-uri-query").unwrap_or(target).contains(LOOPBACK_PARAMETER),
            seconds: TimeZone::UTC.to_timestamp(time).ok()?.as_second(),
            target,
            is_view: is_view(field("cs-method").unwrap_or("GET"), field("sc-status").unwrap_or("200")),
        })
    }
}

/// `host ident user [time] "request" status bytes`, and perhaps `"referrer" "browser" "forwarded for"`.
fn common<'a>(fields: &[&'a str]) -> Option<Hit<'a>> {
    let at = fields.iter().position(|field| field.starts_with('['))?;
    // An IPv6 address may be in brackets as well.
    let at = if at == 0 { 1 + fields[1..].iter().position(|field| field.starts_with('['))? } else { at };
    let seconds =
        jiff::fmt::strtime::parse("[%d/%b/%Y:%H:%M:%S %z]", fields[at]).ok()?.to_timestamp().ok()?.as_second();
    // Oracle HTTP Server puts the execution context's id before the request.
    let request_at = (at + 1..fields.len()).take(3).find(|&index| fields[index].contains(' ')).unwrap_or(at + 1);
    let mut request = fields.get(request_at)?.split(' ');
    let (method, target) = (request.next()?, request.next().unwrap_or_default());
    let is_address = |field: &&&str| field.split(',').next().is_some_and(|first| first.parse::<IpAddr>().is_ok());
    let forwarded = fields.iter().skip(request_at + 3).filter(is_address);
    let addresses = forwarded.chain(&fields[..at.saturating_sub(2).max(1)]).copied().filter(is_given);
    Some(Hit {
        address: addresses.collect::<Vec<_>>().join(" "),
        browser: fields.get(request_at + 4).unwrap_or(&""),
        user: Some(fields[at - 1]).filter(|user| at > 2 && is_given(user)).or_else(|| session(target)),
        seconds,
        target,
        is_view: is_view(method, fields.get(request_at + 1)?),
        is_loopback: target.contains(LOOPBACK_PARAMETER),
    })
}

fn is_given(field: &&str) -> bool {
    !matches!(*field, "" | "-")
}

fn session(target: &str) -> Option<&str> {
    target.split_once(";jsessionid=")?.1.split('?').next()
}

fn is_view(method: &str, status: &str) -> bool {
    method == "GET" && matches!(status, "200" | "304")
}

/// Splits at white space. A quoted field loses its quotes, and one in brackets keeps them.
fn fields(mut line: &str) -> Vec<&str> {
    let mut fields = Vec::new();
    while !line.is_empty() {
        let (field, rest) = if let Some(quoted) = line.strip_prefix('"') {
            let mut is_escaped = false;
            let is_closing = |c: char| {
                let closes = c == '"' && !is_escaped;
                is_escaped = c == '\\' && !is_escaped;
                closes
            };
            quoted.split_once(is_closing).unwrap_or((quoted, ""))
        } else if line.starts_with('[') {
            line.split_at(line.find(']').map_or(line.len(), |end| end + 1))
        } else {
            line.split_once([' ', '\t']).unwrap_or((line, ""))
        };
        fields.push(field);
        line = rest.trim_start();
    }
    fields
}

#[cfg(test)]
mod tests {
    use super::*;

    fn last_hit(log: &str) -> Option<(String, i64, &str, bool)> {
        let mut reader = LineReader::default();
        let Line::Hit(hit) = log.lines().map(|line| reader.read(line)).last()? else { return None };
        Some((format!("{} {}", hit.address, hit.browser).trim().to_owned(), hit.seconds, hit.target, hit.is_view))
    }

    #[test]
    fn all_three_formats_give_the_same_hit() {
        let hit = |visitor: &str| Some((visitor.to_owned(), 86_400 + 60, "/faces/a?x=1", true));
        assert_eq!(
            last_hit(r#"127.0.0.2 - ann [02/Jan/1970:01:01:00 +0100] "GET /faces/a?x=1 HTTP/1.1" 200 9"#),
            hit("127.0.0.2")
        );
        assert_eq!(
            last_hit(r#"::1 - - [02/Jan/1970:00:01:00 +0000] "GET /faces/a?x=1 HTTP/2" 304 - "a \"b" "UA 1""#),
            hit("::1 UA 1")
        );
        let extended = "#Version: 1.0\n#Fields: date time c-ip cs-method cs-uri sc-status\n1970-01-02\t00:01:00\t::1\tGET\t/faces/a?x=1\t200";
        assert_eq!(last_hit(extended), hit("::1"));
    }

    #[test]
    fn posts_and_failures_are_no_views_and_our_own_log_is_no_log() {
        assert!(!last_hit(r#"h - - [02/Jan/1970:00:01:00 +0000] "POST /a HTTP/1.1" 200 9"#).unwrap().3);
        assert!(!last_hit(r#"h - - [02/Jan/1970:00:01:00 +0000] "GET /a HTTP/1.1" 404 9"#).unwrap().3);
        assert_eq!(last_hit(r#"{"method":"GET","path":"/a.jspx","status":200}"#), None);
    }
}
