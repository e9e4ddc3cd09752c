//! What a page pulls in: templates, components and includes by path, and regions by binding.

use std::borrow::Cow;

use super::namespaces::{ADF, JSP, standard_library};
use super::scan::Tag;

/// Each expression in a path multiplies its choices.
const MOST_PATHS: usize = 4096;

/// The path in a tag that includes another file, which may be an expression.
pub fn included_path<'a>(tag: &Tag<'a>) -> Option<Cow<'a, str>> {
    let library = standard_library(tag.namespace).unwrap_or(tag.namespace);
    if let Some(folder) = library.strip_prefix("jsf/composite/") {
        return Some(format!("/resources/{folder}/{}.xhtml", tag.name).into());
    }
    tag.attribute(match (library, tag.name) {
        (ADF, "pageTemplate" | "declarativeComponent") => "viewId",
        (_, "include") if tag.namespace == JSP => "page",
        (_, "directive.include") if tag.namespace == JSP => "file",
        ("jsf/facelets", "include") => "src",
        ("jsf/facelets", "composition" | "decorate") => "template",
        ("jsp/jstl/core" | "jstl/core", "import") => "url",
        _ => return None,
    })
}

pub fn region_value<'a>(tag: &Tag<'a>) -> Option<Cow<'a, str>> {
    (tag.namespace == ADF && tag.name == "region").then(|| tag.attribute("value"))?
}

/// The `orders1` of `#{bindings.orders1.regionModel}`.
pub fn binding_name(region_value: &str) -> Option<&str> {
    let (_, after) = region_value.split_once("bindings")?;
    after.trim_start_matches(['.', '[', '\'', '"']).split(['.', '\'', '"', '}']).next()
}

/// The paths that a value can stand for, and whether those are all.
pub fn literal_paths(value: &str) -> (Vec<String>, bool) {
    paths_with(value, &mut |_| vec![])
}

/// The same, with `guess` giving values for each operand that is not a literal, such as `viewScope.menu.page`.
pub fn paths_with(value: &str, guess: &mut dyn FnMut(&str) -> Vec<String>) -> (Vec<String>, bool) {
    let (mut paths, mut is_complete, mut rest) = (vec![String::new()], true, value);
    while let Some(start) = ["${", "#{"].iter().filter_map(|opening| rest.find(opening)).min() {
        let (results, are_all, after) = literal_results(&rest[start + 2..], guess);
        let before = &rest[..start];
        let joined = paths.iter().flat_map(|path| results.iter().map(move |result| [path, before, result].concat()));
        paths = joined.take(MOST_PATHS + 1).collect();
        is_complete &= are_all && paths.len() <= MOST_PATHS;
        paths.truncate(MOST_PATHS);
        rest = after;
    }
    (paths.into_iter().map(|path| path + rest).filter(|path| !path.is_empty()).collect(), is_complete)
}

/// The strings that an expression gives as its result, whether it has no other, and the text after its `}`.
fn literal_results<'a>(mut rest: &'a str, guess: &mut dyn FnMut(&str) -> Vec<String>) -> (Vec<String>, bool, &'a str) {
    let (mut results, mut are_all) = (Vec::new(), true);
    // An operand runs to the next `?`, `:` or `}`. Before a `?` it is a condition, and otherwise a result.
    let (mut strings, mut code) = (Vec::new(), String::new());
    while let Some(at) = rest.find(['\'', '"', '?', ':', '}']) {
        code.extend(rest[..at].chars().filter(|c| !c.is_whitespace() && !matches!(c, '(' | ')')));
        let symbol = &rest[at..=at];
        rest = &rest[at + 1..];
        if matches!(symbol, "'" | "\"") {
            let (string, after) = rest.split_once(symbol).unwrap_or((rest, ""));
            strings.push(string);
            rest = after;
            continue;
        }
        match (&strings[..], code.as_str()) {
            _ if symbol == "?" => {}
            ([string], "") => results.push((*string).to_owned()),
            ([], "null") => results.push(String::new()),
            _ => {
                results.extend(guess(&code));
                are_all = false;
            }
        }
        if symbol == "}" {
            return (results, are_all, rest);
        }
        (strings, code) = Default::default();
    }
    (results, false, "")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_literals_of_an_expression_are_followed_and_the_rest_is_admitted() {
        for (value, expected, is_complete) in [
            ("/a.jsff", "/a.jsff", true),
            ("#{mode eq 'x.jspx' ? '/a.jspx' : (b ? \"b.jsff\" : null)}", "/a.jspx b.jsff", true),
            ("#{a ? '/WEB-INF/a.xml#a' : bean.path}", "/WEB-INF/a.xml#a", false),
            ("/${a ? 'x' : 'y'}/#{b ? 'wide' : ''}.jspx", "/x/wide.jspx /x/.jspx /y/wide.jspx /y/.jspx", true),
            ("/parts/#{bean['name']}.jsff", "", false),
            ("#{'unclosed", "", false),
        ] {
            let (paths, are_all) = super::literal_paths(value);
            assert_eq!((paths.join(" ").as_str(), are_all), (expected, is_complete), "{value}");
        }
    }
}
