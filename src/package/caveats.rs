//! Settings of web.xml that keep browsers from holding the moved scripts for a year.

use super::sites::Site;
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics};
use crate::pages::scripts::Loader;
use crate::project::Project;

/// `moved` are the tags that now name a hashed URL.
pub fn report(project: &Project, moved: &[&Site], diagnostics: &mut Diagnostics) {
    if project.settings.uncacheable && !moved.is_empty() {
        let message = "web.xml sets org.apache.myfaces.trinidad.resource.DEBUG, so browsers will not keep the scripts";
        diagnostics
            .push(Diagnostic::warning(Code::BadDescriptor, message).help("remove the parameter where you deploy"));
    }
    let weblogic = project.classpath.find_in_web_root("WEB-INF/weblogic.xml").and_then(|file| file.read_xml().ok());
    let values = |name| {
        let elements = project.web_app.iter().chain(&weblogic).flat_map(|root| root.descendants_named(name));
        elements.map(|it| it.text.as_str()).collect::<Vec<_>>()
    };
    let has_cookies_alone = values("tracking-mode") == ["COOKIE"] || values("url-rewriting-enabled") == ["false"];
    if !has_cookies_alone && moved.iter().any(|site| matches!(site.tag.loader, Loader::AdfResource | Loader::Trinidad))
    {
        diagnostics.note(
            "on a session's first page the server may add `;jsessionid=…` to a script's URL, which no cache has: \
             <tracking-mode>COOKIE</tracking-mode> in web.xml ends that",
        );
    }
}
