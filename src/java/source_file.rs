//! Reads Java source far enough to tell literals from comments, and one method from the next.

use super::summary::{Literal, Summary};

enum Token<'a> {
    /// A name, with its qualifiers.
    Word(&'a str),
    Text(String),
    Sign(char),
}

pub fn read(text: &str) -> Summary {
    let mut summary = Summary::default();
    let (mut package, mut imports, mut extends) = ("", Vec::new(), None);
    let (mut braces, mut parentheses, mut word, mut method) = (0, 0, "", None);
    for token in tokens(text) {
        match token {
            Token::Word(next) => {
                match (braces, word) {
                    (0, "package") => package = next,
                    (0, "import") => imports.push(next),
                    (0, "extends") => extends = Some(next),
                    _ => {}
                }
                word = next;
            }
            Token::Text(text) => {
                summary.literals.push(Literal { text, method: method.clone().filter(|_| braces > 1) });
            }
            Token::Sign('(') => {
                if (braces, parentheses) == (1, 0) {
                    method = Some(std::mem::take(&mut word).into());
                }
                parentheses += 1;
            }
            Token::Sign(')') => parentheses -= 1,
            Token::Sign('{') => braces += 1,
            Token::Sign('}') => braces -= 1,
            Token::Sign(_) => {}
        }
    }
    summary.superclass = extends.map(|name| match imports.iter().find(|it| it.rsplit('.').next() == Some(name)) {
        Some(imported) => (*imported).to_owned(),
        None if name.contains('.') || package.is_empty() => name.to_owned(),
        None => format!("{package}.{name}"),
    });
    summary
}

fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$' | '.');
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            let first = rest.chars().next()?;
            if let Some(comment) = rest.strip_prefix("//") {
                rest = comment.split_once(['\n', '\r'])?.1;
            } else if let Some(comment) = rest.strip_prefix("/*") {
                rest = comment.split_once("*/")?.1;
            } else if let Some(quote) = ["\"\"\"", "\"", "'"].into_iter().find(|quote| rest.starts_with(quote)) {
                let text;
                (text, rest) = quoted(&rest[quote.len()..], quote);
                return Some(if first == '"' { Token::Text(text) } else { Token::Sign(first) });
            } else {
                let word;
                let length = rest.find(|c| !is_in_word(c)).unwrap_or(rest.len());
                (word, rest) = rest.split_at(length.max(first.len_utf8()));
                return Some(if length > 0 { Token::Word(word) } else { Token::Sign(first) });
            }
        }
    })
}

/// The text up to the closing quote, and what follows it.
fn quoted<'a>(rest: &'a str, quote: &str) -> (String, &'a str) {
    let (mut text, mut characters) = (String::new(), rest.chars());
    while !characters.as_str().starts_with(quote) {
        match characters.next() {
            Some('\\') => text.extend(characters.next().map(|c| if matches!(c, 'n' | 'r' | 't') { ' ' } else { c })),
            Some(other) => text.push(other),
            None => return (text, ""),
        }
    }
    (text, &characters.as_str()[quote.len()..])
}

#[cfg(test)]
mod tests {
    #[test]
    fn literals_are_told_from_comments_and_know_their_method() {
        let summary = super::read(
            r#"package a; import b.Base; @Named("n") class C<T extends X> extends Base { String f = "f\"";
               // "no"
               @Get(x = "") String getA() { char c = '"'; if (b()) { return /* "no" */ "a"; } } }"#,
        );
        let found: Vec<_> = summary.literals.iter().map(|it| (it.text.as_str(), it.method.as_deref())).collect();
        assert_eq!(found, [("n", None), ("f\"", None), ("", None), ("a", Some("getA"))]);
        assert_eq!(summary.superclass.as_deref(), Some("b.Base"));
    }
}
