//! Drops the quotes of a property's name. A key is the same string however it is written, `__proto__` included.

use swc_core::ecma::ast::*;

/// Reserved words and letters outside ASCII keep their quotes, since older browsers need them.
fn bare_name(text: &Str) -> Option<IdentName> {
    let name = text.value.as_str()?;
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$'));
    let is_bare = is_word && name.starts_with(|first: char| !first.is_ascii_digit()) && !name.is_reserved_in_any();
    is_bare.then(|| IdentName::new(name.into(), text.span))
}

/// `a["b"]` → `a.b`
pub fn use_dot(property: &mut MemberProp) {
    if let Some(name) = property.as_computed().and_then(|key| bare_name(key.expr.as_lit()?.as_str()?)) {
        *property = name.into();
    }
}

/// `{ "a": 1 }` → `{ a: 1 }`
pub fn unquote(key: &mut PropName) {
    if let Some(name) = key.as_str().and_then(bare_name) {
        *key = name.into();
    }
}
