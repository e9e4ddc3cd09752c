//! Decides whether a script moves, is only minified, or is left alone.

use super::access::Access;
use super::mentions::Mentions;
use super::output::{self, FOLDER};
use super::ownership::{Obstacle, Ownership};
use super::pointing::ContextPaths;
use super::settings::Settings;
use super::sites::Site;
use crate::base::diagnostics::Code;
use crate::classpath::{Role, path};
use crate::descriptors::routes::Servlet;
use crate::pages::scripts::address::Address;
use crate::pages::scripts::{Analysis, Script};
use crate::project::Project;

const STOCK_SERVLET: &str = "org.apache.myfaces.trinidad.webapp.ResourceServlet";
/// Serves the web content of ADF libraries.
const LIBRARY_SERVLET: &str = "oracle.adf.library.webapp.ResourceServlet";
const LOADER_OVERRIDE: &str = "META-INF/servlets/resources/adf.resources";

/// The last two have their reasons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Treatment {
    Move,
    Minify(String),
    Leave(String),
}

pub struct Judge<'a> {
    pub project: &'a Project,
    pub settings: &'a Settings,
    pub access: Access,
    pub context_paths: ContextPaths,
    pub mentions: Mentions,
    pub ownership: Ownership,
}

impl Judge<'_> {
    /// `sites` are the tags that load the script. A class has none, and says so with `stays_because`.
    pub fn treatment(
        &self,
        script: &Script,
        analysis: &Analysis,
        sites: &[&Site],
        stays_because: Option<&str>,
    ) -> Treatment {
        if let Some(reason) = self.reason_to_leave(script, analysis, sites) {
            return Treatment::Leave(reason.to_owned());
        }
        let Some(reason) = stays_because.map(str::to_owned).or_else(|| self.reason_to_stay(script, analysis, sites))
        else {
            return Treatment::Move;
        };
        match self.ownership.obstacle_to(&script.source.name) {
            Some(obstacle) => Treatment::Leave(format!("{reason}, and it is {}", obstacle.reason())),
            None if output::own_source_map(script, self.project).is_some() => {
                Treatment::Leave(format!("{reason}, and it has a source map of its own"))
            }
            None => Treatment::Minify(reason),
        }
    }

    fn reason_to_leave(&self, script: &Script, analysis: &Analysis, sites: &[&Site]) -> Option<&'static str> {
        let has_attribute = |name: &str| sites.iter().any(|site| site.tag.other_attributes.iter().any(|it| it == name));
        let is_read_otherwise = has_attribute("charset") && script.source.encoding() != encoding_rs::UTF_8;
        let is_guess =
            is_read_otherwise || analysis.findings.iter().any(|finding| finding.code == Code::AmbiguousEncoding);
        Some(match self.ownership.obstacle_to(&script.source.name) {
            _ if script.inline.is_some() => "it is part of its page",
            _ if output::is_ours(script) => "it is packaged already",
            _ if self.settings.excludes(&script.name) => "it is excluded",
            Some(Obstacle::Signed) => "it is in a signed jar",
            Some(Obstacle::Framework) => "it is the framework's",
            _ if script.name.starts_with('/') && self.is_answered_by_code(&script.name) => {
                "a servlet or a loader answers its URL"
            }
            _ if script.is_module || sites.iter().any(|site| site.tag.is_module) => "it is a module",
            _ if analysis.facts.is_none() => "it does not parse",
            _ if is_guess => "its encoding is a guess (see --source-encoding)",
            _ if has_attribute("integrity") => "a tag checks its integrity",
            _ if script.source.text.contains("@cc_on") => "it has conditional compilation",
            _ => return None,
        })
    }

    fn reason_to_stay(&self, script: &Script, analysis: &Analysis, sites: &[&Site]) -> Option<String> {
        let locates_itself = analysis.facts.as_ref().is_some_and(|facts| facts.may_locate_itself);
        let guard = || {
            let mut urls = sites.iter().flat_map(|site| self.requested_urls(site)).chain([script.name.clone()]);
            urls.find_map(|url| self.access.guard_of(&url)).map(|guard| format!("it is behind {guard}"))
        };
        guard()
            .or_else(|| self.fault_of_destination())
            .or_else(|| (!self.is_served(script, sites)).then(|| "the server may not serve it from there".to_owned()))
            .or_else(|| locates_itself.then(|| "it may find its neighbours by its own URL".to_owned()))
            .or_else(|| self.mentions.of(&script.name).map(str::to_owned))
            // A tag that kept the old URL could run the script a second time.
            .or_else(|| sites.iter().find_map(|site| self.fault_of_site(site, script)))
    }

    /// Such code may fill the file in, or decide who gets it.
    fn is_answered_by_code(&self, url: &str) -> bool {
        self.project.routes.of(url).is_some_and(|route| {
            let loader = format!("META-INF/servlets/resources{}.resources", route.pattern.text.trim_end_matches("/*"));
            let has_loader = route.pattern.text != "/adf/*" && self.project.classpath.find(&loader).is_some();
            route.servlet == Servlet::Other || (route.servlet == Servlet::Resources && has_loader)
        })
    }

    /// A script that is a 404 today must not start to run, nor become readable.
    fn is_served(&self, script: &Script, sites: &[&Site]) -> bool {
        let Project { classpath, routes, .. } = self.project;
        let is_at = |folder: &str| script.source.name.ends_with(&format!("{folder}{}", script.name));
        classpath.find_in_web_root(&script.name[1..]).is_some()
            || is_at("!/META-INF/resources")
            || (script.name.starts_with("/adf/") && is_at("/META-INF"))
            || sites.iter().all(|site| matches!(site.tag.address, Some(Address::Resource(_))))
            || (routes.0.iter().any(|route| route.class == LIBRARY_SERVLET) && !script.name.starts_with("/WEB-INF/"))
    }

    fn fault_of_destination(&self) -> Option<String> {
        let url = format!("{FOLDER}any.js");
        let has_own_loader =
            self.project.classpath.roots_of(Role::Sources).any(|root| root.file(LOADER_OVERRIDE).is_some());
        match self.project.routes.of(&url).filter(|route| route.pattern.text == "/adf/*") {
            None => Some("/adf/* is not mapped".to_owned()),
            Some(route) if route.class != STOCK_SERVLET || has_own_loader => {
                Some("/adf/* is not served by Trinidad's own servlet and loader".to_owned())
            }
            Some(_) => self.access.guard_of(&url).map(|guard| format!("/adf/* is behind {guard}")),
        }
    }

    fn fault_of_site(&self, site: &Site, script: &Script) -> Option<String> {
        let web_roots = self.project.classpath.roots_of(Role::WebRoot);
        let problem = match self.ownership.obstacle_to(&site.tag.element.source.name) {
            Some(obstacle) => format!("its tag is {}", obstacle.reason()),
            None if self.settings.excludes(site.document) => "its page is excluded".to_owned(),
            None if web_roots.filter(|root| root.file(site.document).is_some()).count() > 1 => {
                "its page is in both the WAR and the .mar".to_owned()
            }
            None if !site.is_settled => "its tag's URL depends on the page".to_owned(),
            None => self.context_paths.pointer(site, &script.name).err()?.to_owned(),
        };
        Some(format!("{problem} (/{})", site.document))
    }

    /// What browsers really ask for, which may pass through the Faces servlet.
    fn requested_urls(&self, site: &Site) -> Vec<String> {
        let patterns =
            self.project.routes.0.iter().filter(|route| route.servlet == Servlet::Faces).map(|it| &it.pattern.text);
        let through_faces = |path: &str| -> Vec<String> {
            patterns
                .clone()
                .map(|pattern| match pattern.strip_suffix("/*") {
                    Some(prefix) => format!("{prefix}{path}"),
                    None => format!("{path}{}", pattern.trim_start_matches('*')),
                })
                .collect()
        };
        match &site.tag.address {
            Some(Address::Relative(url)) => {
                let bases = site.pages.iter().flat_map(|page| through_faces(&page.path));
                bases.filter_map(|base| Some(format!("/{}", path::resolve(&base, url)?))).collect()
            }
            Some(Address::Resource(name)) => through_faces(&format!(
                "/javax.faces.resource/{}",
                name.split_once('/').map_or(name.as_str(), |it| it.1)
            )),
            Some(Address::Context(url)) => vec![format!("/{url}")],
            Some(Address::Server(url)) => url.find('/').map(|at| url[at..].to_owned()).into_iter().collect(),
            _ => vec![],
        }
    }
}
