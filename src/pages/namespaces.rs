//! The tag libraries that mean something here.

pub const ADF: &str = "http://xmlns.oracle.com/adf/faces/rich";
pub const DVT: &str = "http://xmlns.oracle.com/dss/adf/faces";
pub const JSP: &str = "http://java.sun.com/JSP/Page";

/// A JSF namespace without the part that changed between versions: `jsf/core` for all three spellings.
pub fn standard_library(namespace: &str) -> Option<&str> {
    let older = ["http://java.sun.com/", "http://xmlns.jcp.org/"].iter().find_map(|host| namespace.strip_prefix(host));
    older.or(match namespace {
        "jakarta.faces.core" => Some("jsf/core"),
        "jakarta.faces.html" => Some("jsf/html"),
        "jakarta.faces.facelets" => Some("jsf/facelets"),
        "jakarta.faces.composite" => Some("jsf/composite"),
        "jakarta.tags.core" => Some("jsp/jstl/core"),
        _ => None,
    })
}

/// Trinidad's two libraries, also under the names that they had in ADF Faces 10g.
pub fn is_trinidad(namespace: &str) -> bool {
    let library = namespace.strip_suffix("/html").unwrap_or(namespace);
    matches!(library, "http://myfaces.apache.org/trinidad" | "http://xmlns.oracle.com/adf/faces")
}
