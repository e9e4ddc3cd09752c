//! Reads the constants of a class file (JVM specification, chapter 4).

use std::sync::Arc;

use super::summary::{Literal, Summary};

const LDC: u8 = 0x12;
const LDC_W: u8 = 0x13;

#[derive(Clone)]
enum Constant {
    Utf8(Arc<str>),
    Class(usize),
    String(usize),
    Other,
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn bytes(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn number(&mut self, width: usize) -> Option<usize> {
        Some(self.bytes(width)?.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    fn counted(&mut self, width: usize) -> Option<&'a [u8]> {
        self.number(width).and_then(|count| self.bytes(count))
    }

    fn pool(&mut self) -> Option<Vec<Constant>> {
        let (count, mut pool) = (self.number(2)?, vec![Constant::Other]);
        while pool.len() < count {
            let tag = self.number(1)?;
            pool.push(match tag {
                1 => Constant::Utf8(String::from_utf8_lossy(self.counted(2)?).into()),
                7 => Constant::Class(self.number(2)?),
                8 => Constant::String(self.number(2)?),
                16 | 19 | 20 => self.bytes(2).and(Some(Constant::Other))?,
                15 => self.bytes(3).and(Some(Constant::Other))?,
                3 | 4 | 9..=12 | 17 | 18 => self.bytes(4).and(Some(Constant::Other))?,
                5 | 6 => self.bytes(8).and(Some(Constant::Other))?,
                _ => return None,
            });
            // A long or a double takes two places.
            pool.extend(matches!(tag, 5 | 6).then_some(Constant::Other));
        }
        Some(pool)
    }

    /// The name and the content of each attribute of each field or method, with the member's name first.
    fn members(&mut self) -> Option<Vec<(usize, usize, &'a [u8])>> {
        let mut attributes = Vec::new();
        for _ in 0..self.number(2)? {
            let (_access, member, _type) = (self.number(2)?, self.number(2)?, self.number(2)?);
            for _ in 0..self.number(2)? {
                attributes.push((member, self.number(2)?, self.counted(4)?));
            }
        }
        Some(attributes)
    }
}

/// `None` if the file is damaged.
pub fn read(bytes: &[u8]) -> Option<Summary> {
    let mut reader = Reader(bytes.strip_prefix(b"\xca\xfe\xba\xbe")?.get(4..)?);
    let pool = reader.pool()?;
    let text = |index: usize| match pool.get(index)? {
        Constant::Utf8(text) => Some(text),
        _ => None,
    };
    let (_access, _own_name, superclass) = (reader.number(2)?, reader.number(2)?, reader.number(2)?);
    let superclass = match pool.get(superclass)? {
        Constant::Class(name) => Some(text(*name)?.replace('/', ".")),
        _ => None,
    };
    reader.number(2).and_then(|interfaces| reader.bytes(2 * interfaces))?;
    reader.members()?;

    // Each string once, and once more for each getter that loads it.
    let mut uses: Vec<(usize, Option<usize>)> = (0..pool.len()).map(|constant| (constant, None)).collect();
    for (method, attribute, content) in reader.members()? {
        if &**text(attribute)? == "Code" && text(method)?.starts_with("get") {
            uses.extend(loaded(Reader(content.get(4..)?).counted(4)?).map(|constant| (constant, Some(method))));
        }
    }
    uses.sort_unstable();
    uses.dedup();
    // Constants may share one text, and a small file must not swell by that.
    let mut room = 8 * bytes.len();
    let literal = |(constant, method): (usize, Option<usize>)| {
        let Constant::String(index) = pool.get(constant)? else { return None };
        let content = text(*index)?;
        room = room.checked_sub(content.len())?;
        Some(Literal { text: content.to_string(), method: method.and_then(text).cloned() })
    };
    Some(Summary { superclass, literals: uses.into_iter().filter_map(literal).collect() })
}

/// Instructions are not decoded: an operand that looks like a load only adds another of the class's own constants.
fn loaded(code: &[u8]) -> impl Iterator<Item = usize> {
    code.windows(3).filter_map(|window| match *window {
        [LDC, index, _] => Some(index.into()),
        [LDC_W, high, low] => Some(u16::from_be_bytes([high, low]).into()),
        _ => None,
    })
}
