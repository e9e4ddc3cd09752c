//! How a tag is made to load another URL.

use std::collections::HashMap;
use std::ops::Range;

use super::sites::Site;
use crate::classpath::path;
use crate::pages::namespaces::JSP;
use crate::pages::scripts::Loader;
use crate::pages::scripts::address::Address;
use crate::pages::{Document, Pages};
use crate::project::Project;

const FACELETS_CONTEXT_PATH: &str = "#{facesContext.externalContext.requestContextPath}";
const JSP_CONTEXT_PATH: &str = "${pageContext.request.contextPath}";

/// A stretch of a page, and what to write there around a path from the context root.
pub struct Pointer {
    pub range: Range<usize>,
    before: String,
    after: &'static str,
}

impl Pointer {
    pub fn to(&self, url: &str) -> String {
        [&self.before, url, self.after].concat()
    }
}

/// How the pages of an application can name its context path.
pub struct ContextPaths {
    /// For each file that has a script's tag and can do so.
    expressions: HashMap<String, &'static str>,
    context_root: String,
}

impl ContextPaths {
    pub fn of(project: &Project, pages: &Pages, context_root: String) -> Self {
        let web_app = project.web_app.as_ref();
        let elements = || web_app.iter().flat_map(|root| root.descendants());
        let is_view_mapping = |name: &str| name.ends_with("VIEW_MAPPINGS");
        let mut mappings = elements().filter(|it| it.child_text("param-name").is_some_and(is_view_mapping));
        let jspx_is_facelets =
            mappings.any(|it| it.child_text("param-value").is_some_and(|value| value.contains("jspx")));
        // Versions before 2.4 have a DOCTYPE and no such attribute.
        let jsp_has_expressions = web_app.is_none_or(|root| root.attribute("version").is_some())
            && !elements().any(|it| it.name == "el-ignored" && it.text == "true");
        let expression_in = |document: &Document| {
            let text = &document.scripts.first()?.element.source.text;
            let is_jsp =
                path::has_extension(&document.path, &["jsp", "jspf"]) || (text.contains(JSP) && !jspx_is_facelets);
            match is_jsp {
                false => path::is_page(&document.path).then_some(FACELETS_CONTEXT_PATH),
                true => (jsp_has_expressions && !text.contains("isELIgnored")).then_some(JSP_CONTEXT_PATH),
            }
        };
        let expressions = pages.documents.iter().filter_map(|it| Some((it.path.clone(), expression_in(it)?))).collect();
        Self { expressions, context_root }
    }

    /// `script` is the URL that the tag loads today. The error says why the tag must stay as it is.
    pub fn pointer(&self, site: &Site, script: &str) -> Result<Pointer, &'static str> {
        let (tag, written) = (site.tag, site.tag.place.text());
        let in_value = |before: &str| Pointer { range: tag.place.range.clone(), before: before.to_owned(), after: "" };
        match (tag.loader, &tag.address) {
            (Loader::AdfResource | Loader::Trinidad, _) => Ok(in_value("")),
            (Loader::JsfResource, _) if site.may_repeat || !tag.other_attributes.is_empty() || tag.has_content => {
                Err("JSF places its tag, or loads it once for several")
            }
            (Loader::JsfResource, _) => {
                let before = format!("<script src=\"{}", self.context_path(site)?);
                Ok(Pointer { range: tag.element.range.clone(), before, after: "\"></script>" })
            }
            (Loader::Html, Some(Address::Context(_))) if !written.starts_with("<c:url") => {
                let end =
                    ["}/", "%>/"].iter().filter_map(|closing| Some(written.find(closing)? + closing.len() - 1)).min();
                Ok(in_value(&written[..end.ok_or("its tag's URL cannot be taken apart")?]))
            }
            (Loader::Html, Some(Address::Server(url))) => {
                let context_path = format!("/{}", self.context_root).trim_end_matches('/').to_owned();
                let is_ours = format!("/{url}")
                    .strip_prefix(&context_path)
                    .is_some_and(|rest| rest.starts_with('/') && rest.ends_with(script));
                is_ours.then(|| in_value(&context_path)).ok_or("its tag's URL may be another application's")
            }
            (Loader::Html, _) => self.context_path(site).map(in_value),
        }
    }

    fn context_path(&self, site: &Site) -> Result<&'static str, &'static str> {
        self.expressions.get(site.document).copied().ok_or("its page cannot name the context path")
    }
}
