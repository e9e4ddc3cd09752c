//! Which files may be served, and as what. Anything that is not listed here stays private.

use http::HeaderValue;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MediaType {
    pub content_type: &'static str,
    pub is_compressible: bool,
}

const fn text(content_type: &'static str) -> MediaType {
    MediaType { content_type, is_compressible: true }
}

const fn packed(content_type: &'static str) -> MediaType {
    MediaType { content_type, is_compressible: false }
}

/// No charset is claimed for users' files: they are served as saved, and the page's own applies.
pub const JAVASCRIPT: MediaType = text("text/javascript");
const CSS: MediaType = text("text/css");
pub const HTML: MediaType = text("text/html");
pub const JSON: MediaType = text("application/json");
pub const PLAIN_TEXT: MediaType = text("text/plain; charset=utf-8");
const WEB_MANIFEST: MediaType = text("application/manifest+json");
const MP3: MediaType = packed("audio/mpeg");
const MP4: MediaType = packed("video/mp4");
const WEBM: MediaType = packed("video/webm");

/// The type that a path's extension stands for, wherever the path leads.
pub fn of_path(path: &str) -> Option<MediaType> {
    Some(match path.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
        "js" | "mjs" => JAVASCRIPT,
        "css" => CSS,
        "svg" => text("image/svg+xml"),
        "bmp" => text("image/bmp"),
        "ico" | "cur" => text("image/x-icon"),
        "png" => packed("image/png"),
        "gif" => packed("image/gif"),
        "jpg" | "jpeg" => packed("image/jpeg"),
        "webp" => packed("image/webp"),
        "avif" => packed("image/avif"),
        "woff" => packed("font/woff"),
        "woff2" => packed("font/woff2"),
        "ttf" => text("font/ttf"),
        "otf" => text("font/otf"),
        "eot" => text("application/vnd.ms-fontobject"),
        "html" | "htm" => HTML,
        "webmanifest" => WEB_MANIFEST,
        "mp3" => MP3,
        "mp4" => MP4,
        "webm" => WEBM,
        _ => return None,
    })
}

/// The type of a script, style, image or font at a public path.
pub fn of_resource(path: &str) -> Option<MediaType> {
    of_static_file(path).filter(|media_type| ![HTML, WEB_MANIFEST, MP3, MP4, WEBM].contains(media_type))
}

/// The type of a plain HTML page or one of its assets at a public path.
pub fn of_static_file(path: &str) -> Option<MediaType> {
    of_path(path).filter(|_| is_public(path))
}

pub fn is_script_or_style(path: &str) -> bool {
    matches!(of_path(path), Some(JAVASCRIPT | CSS))
}

/// Whether another server's `Content-Type`, less its parameters, ends in one of `endings`.
fn type_ends_in(content_type: &HeaderValue, endings: &[&str]) -> bool {
    let essence = content_type.as_bytes().split(|&byte| byte == b';').next().unwrap_or_default();
    let essence = essence.trim_ascii().to_ascii_lowercase();
    endings.iter().any(|ending| essence.ends_with(ending.as_bytes()))
}

pub fn is_script_or_style_type(content_type: &HeaderValue) -> bool {
    type_ends_in(content_type, &["javascript", "ecmascript", "text/css"])
}

pub fn is_page_type(content_type: &HeaderValue) -> bool {
    type_ends_in(content_type, &["text/html", "xhtml+xml"])
}

pub fn is_compressible_type(content_type: &HeaderValue) -> bool {
    let endings = ["html", "json", "xml", "text/plain", "icon", "bmp", "ttf", "otf", "fontobject", "wasm"];
    is_script_or_style_type(content_type) || type_ends_in(content_type, &endings)
}

/// Whether a relative path is plain on every platform, and clear of hidden and private folders.
pub fn is_public(path: &str) -> bool {
    path.split('/').all(|segment| {
        !segment.is_empty()
            && !segment.starts_with('.')
            && !segment.ends_with(['.', ' '])
            && !segment.contains(|c: char| c.is_control() || matches!(c, '\\' | ':'))
            && !["WEB-INF", "META-INF"].iter().any(|private| segment.eq_ignore_ascii_case(private))
    })
}
