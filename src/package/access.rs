//! What stands between a visitor and a URL.
//!
//! The resource servlet marks its answers as public, so a shared cache may hand them to anyone. A script therefore moves
//! only from an open URL to an open one, and not even between two that one rule covers.

use memchr::memmem;
use wildmatch::WildMatch;

use crate::base::limits;
use crate::base::xml::Element;
use crate::classpath::{Role, path};
use crate::descriptors::routes::closeness;
use crate::project::Project;

/// These prepare a request for the framework, and refuse none for a script.
const OPEN_FILTERS: [&str; 8] = [
    "org.apache.myfaces.trinidad.webapp.TrinidadFilter",
    "oracle.adf.view.faces.webapp.AdfFacesFilter",
    "oracle.adf.model.servlet.ADFBindingFilter",
    "oracle.adf.share.http.ServletADFFilter",
    "oracle.adf.library.webapp.LibraryFilter",
    "oracle.security.jps.ee.http.JpsFilter",
    "org.springframework.web.filter.CharacterEncodingFilter",
    "org.apache.catalina.filters.SetCharacterEncodingFilter",
];
/// What a class mentions if it adds a filter that no descriptor shows.
const SIGNS_OF_A_FILTER: [&str; 3] =
    ["/annotation/WebFilter;", "FilterRegistration", "SecurityWebApplicationInitializer"];

struct Filter {
    name: String,
    class: String,
    patterns: Vec<String>,
}

#[derive(Default)]
pub struct Access {
    /// Each pattern of a security constraint, and whether the constraint asks who the visitor is.
    constraints: Vec<(String, bool)>,
    filters: Vec<Filter>,
}

impl Access {
    /// `open_filters` are the user's patterns.
    pub fn read(project: &Project, open_filters: &[String]) -> Self {
        let libraries = project.classpath.roots_of(Role::Library);
        let fragments: Vec<Element> =
            libraries.filter_map(|jar| jar.file("META-INF/web-fragment.xml")?.read_xml().ok()).collect();
        let elements = |name| project.web_app.iter().chain(&fragments).flat_map(move |it| it.children_named(name));

        let mut access = Self::default();
        for constraint in elements("security-constraint") {
            let is_guard = constraint.child_text("auth-constraint").is_some();
            access.constraints.extend(patterns_of(constraint).map(|pattern| (pattern, is_guard)));
        }
        for mapping in elements("filter-mapping") {
            let name = mapping.child_text("filter-name").unwrap_or_default();
            let declaration = elements("filter").find(|filter| filter.child_text("filter-name") == Some(name));
            let class = declaration.and_then(|filter| filter.child_text("filter-class")).unwrap_or_default();
            let is_named = |servlet: Option<&str>| {
                mapping.children_named("servlet-name").any(|it| Some(it.text.as_str()) == servlet)
            };
            let servlets = elements("servlet-mapping").filter(|servlet| is_named(servlet.child_text("servlet-name")));
            let everything = (is_named(Some("*")) || is_named(Some("default"))).then(|| "/*".to_owned());
            let patterns = patterns_of(mapping).chain(servlets.flat_map(patterns_of)).chain(everything).collect();
            access.filters.push(Filter { name: name.to_owned(), class: class.to_owned(), patterns });
        }
        access.add_filters_in_code(project);
        let open: Vec<_> =
            OPEN_FILTERS.into_iter().chain(open_filters.iter().map(String::as_str)).map(WildMatch::new).collect();
        access.filters.retain(|filter| !open.iter().any(|it| it.matches(&filter.name) || it.matches(&filter.class)));
        access
    }

    /// Which URLs such a filter covers is not known, so it is taken to cover all.
    fn add_filters_in_code(&mut self, project: &Project) {
        let files = project.classpath.roots_of(Role::Sources).flat_map(|root| root.files());
        for file in files.filter(|file| path::has_extension(file.path, &["class"])) {
            let bytes = file.read(limits::TEXT_BYTES).unwrap_or_default();
            if SIGNS_OF_A_FILTER.iter().any(|sign| memmem::find(&bytes, sign.as_bytes()).is_some()) {
                let class = file.path.trim_end_matches(".class").replace('/', ".");
                self.filters.push(Filter {
                    name: path::stem(file.path).to_owned(),
                    class,
                    patterns: vec!["/*".to_owned()],
                });
            }
        }
    }

    /// For a path from the context root. A filter may decide by the path in any way, so each one counts.
    pub fn guard_of(&self, url: &str) -> Option<String> {
        let matching = self
            .constraints
            .iter()
            .filter_map(|(pattern, is_guard)| Some((closeness(pattern, url)?, *is_guard, pattern)));
        if let Some((_, true, pattern)) = matching.max() {
            return Some(format!("the security constraint on {pattern}"));
        }
        let filter =
            self.filters.iter().find(|it| it.patterns.iter().any(|pattern| closeness(pattern, url).is_some()))?;
        Some(format!("the filter `{}` (see --open-filter)", filter.name))
    }
}

/// WebLogic accepts a pattern without its first slash, and JDeveloper writes `/` for all pages.
fn patterns_of(element: &Element) -> impl Iterator<Item = String> {
    element.descendants_named("url-pattern").into_iter().map(|pattern| match pattern.text.as_str() {
        "*" => "/*".to_owned(),
        text if text.starts_with(['/', '*']) => text.to_owned(),
        text => format!("/{text}"),
    })
}
