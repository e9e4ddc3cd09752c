//! Findings for programs: plain JSON, and SARIF 2.1.0.

use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{Code, Diagnostic, Insertion, Label};
use crate::base::source::{Source, Span};

pub fn json(findings: &[Diagnostic]) -> Value {
    let place = |span: &Span, text: &str| {
        let (line, column) = span.source.position(span.range.start);
        json!({ "file": span.source.name, "line": line, "column": column, "text": text })
    };
    let describe = |finding: &Diagnostic| {
        json!({
            "code": finding.code.name(),
            "severity": finding.severity.name(),
            "message": finding.message,
            "locations": finding.labels.iter().map(|label| place(&label.span, &label.text)).collect::<Value>(),
            "help": finding.help,
            "fix": finding.fix.iter().map(|insertion| place(&insertion.at, &insertion.text)).collect::<Value>(),
        })
    };
    json!({ "format": 1, "findings": findings.iter().map(describe).collect::<Value>() })
}

/// A finding with no place of its own is put on `application`, since code hosts drop those without one.
pub fn sarif(findings: &[Diagnostic], application: &Path) -> Value {
    let rule = |code: &Code| json!({ "id": code.name(), "shortDescription": { "text": code.summary() } });
    json!({
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "adfpack",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": Code::ALL.iter().map(rule).collect::<Value>(),
            } },
            "columnKind": "unicodeCodePoints",
            "results": findings.iter().map(|finding| result(finding, application)).collect::<Value>(),
        }],
    })
}

fn result(finding: &Diagnostic, application: &Path) -> Value {
    let location = |label: &Label| json!({ "physicalLocation": { "artifactLocation": artifact(&label.span.source), "region": region(&label.span) } });
    let related = finding.labels.iter().enumerate().skip(1).map(|(id, label)| {
        let mut related = location(label);
        related["id"] = id.into();
        related["message"] = message(&label.text);
        related
    });
    let change = |insertion: &Insertion| {
        json!({
            "artifactLocation": artifact(&insertion.at.source),
            "replacements": [{ "deletedRegion": region(&insertion.at), "insertedContent": { "text": insertion.text } }],
        })
    };
    let whole_application = || json!({ "physicalLocation": { "artifactLocation": { "uri": uri(application) } } });
    let sentences: Vec<&str> = [&finding.message].into_iter().chain(&finding.help).map(String::as_str).collect();
    let mut result = json!({
        "ruleId": finding.code.name(),
        "ruleIndex": finding.code as usize,
        "level": finding.severity.name(),
        "message": message(&sentences.join("\n")),
        "locations": [finding.labels.first().map_or_else(whole_application, location)],
        "relatedLocations": related.collect::<Value>(),
    });
    if !finding.fix.is_empty() {
        result["fixes"] = json!([{ "artifactChanges": finding.fix.iter().map(change).collect::<Value>() }]);
    }
    result
}

/// SARIF reads braces as placeholders and brackets as links (sections 3.11.5 and 3.11.6).
fn message(text: &str) -> Value {
    json!({ "text": text.replace('{', "{{").replace('}', "}}").replace('[', "\\[").replace(']', "\\]") })
}

fn region(span: &Span) -> Value {
    let (start, end) = (span.source.position(span.range.start), span.source.position(span.range.end));
    json!({ "startLine": start.0, "startColumn": start.1, "endLine": end.0, "endColumn": end.1 })
}

fn artifact(source: &Source) -> Value {
    json!({ "uri": uri(Path::new(&source.name)) })
}

/// Relative to the working folder where possible, which is how code hosts match files.
fn uri(path: &Path) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~').remove(b'!');
    let here = std::env::current_dir().unwrap_or_default();
    let path = path.strip_prefix(&here).or_else(|_| path.strip_prefix(".")).unwrap_or(path);
    let escaped = utf8_percent_encode(&path.to_string_lossy().replace('\\', "/"), ESCAPED).to_string();
    match escaped.as_str() {
        "" => ".".to_owned(),
        _ if path.is_absolute() => format!("file:///{}", escaped.trim_start_matches('/')),
        _ => escaped,
    }
}
