//! XML references: characters, the five predefined entities, and those that a DOCTYPE gives a value.
//! External entities are never read.

use std::collections::HashMap;

use super::malformed::malformed;
use crate::base::diagnostics::{Code, Diagnostic, Result};
use crate::base::limits;
use crate::base::source::Span;

#[derive(Default)]
pub struct Entities {
    values: HashMap<String, String>,
    expanded_bytes: usize,
}

impl Entities {
    pub fn declared_in(doctype: &str) -> Self {
        let declaration = |text: &str| {
            let (name, rest) = text.trim_start().split_once(char::is_whitespace)?;
            let rest = rest.trim_start();
            let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
            Some((name.to_owned(), rest[1..].split(quote).next()?.to_owned()))
        };
        let mut declarations: Vec<_> = doctype.split("<!ENTITY").skip(1).filter_map(declaration).collect();
        // The first declaration of a name is the one that counts.
        declarations.reverse();
        Self { values: declarations.into_iter().collect(), expanded_bytes: 0 }
    }

    pub fn expand(&mut self, text: &str, span: &Span) -> Result<String> {
        let mut expanded = String::new();
        self.expand_into(&mut expanded, text, span, 0)?;
        Ok(expanded)
    }

    fn expand_into(&mut self, out: &mut String, mut text: &str, span: &Span, depth: usize) -> Result<()> {
        while let Some(start) = text.find('&') {
            out.push_str(&text[..start]);
            let length = text[start..].find(';').ok_or_else(|| malformed(span, "a lone `&`"))?;
            let reference = &text[start..=start + length];
            text = &text[start + length + 1..];
            if let Ok(character) = quick_xml::escape::unescape(reference) {
                out.push_str(&character);
                continue;
            }
            let value = self.values.get(&reference[1..length]).cloned().ok_or_else(|| {
                Diagnostic::error(Code::BadXml, format!("`{reference}` has no value in this file"))
                    .at(span, "")
                    .help("external entities are never read: write the text itself, or a reference such as `&#160;`")
            })?;
            self.expanded_bytes += reference.len() + value.len();
            if depth == limits::XML_DEPTH || self.expanded_bytes > limits::XML_ENTITY_BYTES {
                return Err(Diagnostic::error(Code::Limit, "entities expand without end, or to over 1 MiB")
                    .at(span, "")
                    .help("write the text itself"));
            }
            self.expand_into(out, &value, span, depth + 1)?;
        }
        out.push_str(text);
        Ok(())
    }
}
