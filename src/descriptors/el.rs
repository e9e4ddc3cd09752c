//! The subset of the Expression Language that chooses a class by agent.

use std::ops::Range;

use crate::base::agent::{Agent, ENGINES};
use crate::base::limits;

#[derive(Debug, PartialEq)]
pub struct Error {
    pub message: String,
    /// Offsets into the text given to [`evaluate`].
    pub range: Range<usize>,
}

type Result<T> = std::result::Result<T, Error>;

pub fn is_expression(text: &str) -> bool {
    text.contains("${") || text.contains("#{")
}

/// The path that `text` gives for one agent, if any. Literal text may stand around expressions.
///
/// Both arms of every condition are parsed, so a fault shows whichever agent is asked for.
pub fn evaluate(text: &str, agent: Agent) -> Result<Option<String>> {
    let mut parser = Parser { text, at: 0, depth: 0, agent };
    let mut path = String::new();
    while let Some(start) = ["${", "#{"].iter().filter_map(|opening| parser.rest().find(opening)).min() {
        path += &parser.rest()[..start];
        let opening = parser.at + start;
        parser.at = opening + 2;
        let value = parser.ternary()?;
        parser.expect("}")?;
        match value {
            Value::Text(part) => path += &part,
            Value::Null => {}
            Value::Bool(_) => {
                return Err(Error {
                    message: "this is a condition, where a path or null is expected".into(),
                    range: opening..parser.at,
                });
            }
        }
    }
    path += parser.rest();
    Ok(Some(path.trim().to_owned()).filter(|path| !path.is_empty()))
}

#[derive(PartialEq)]
enum Value {
    Null,
    Bool(bool),
    Text(String),
}

impl Value {
    /// EL's own coercion: of all strings, only "true" is true.
    fn is_true(&self) -> bool {
        matches!(self, Self::Bool(true)) || matches!(self, Self::Text(text) if text.eq_ignore_ascii_case("true"))
    }

    fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bool(_), Self::Text(_)) | (Self::Text(_), Self::Bool(_)) => self.is_true() == other.is_true(),
            _ => self == other,
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    agent: Agent,
}

impl<'a> Parser<'a> {
    fn ternary(&mut self) -> Result<Value> {
        self.depth += 1;
        if self.depth > limits::EXPRESSION_DEPTH {
            return Err(self.error(format!("the expression nests over {} deep", limits::EXPRESSION_DEPTH)));
        }
        let mut value = self.or()?;
        if self.eat(&["?"]) {
            let if_true = self.ternary()?;
            self.expect(":")?;
            let if_false = self.ternary()?;
            value = if value.is_true() { if_true } else { if_false };
        }
        self.depth -= 1;
        Ok(value)
    }

    fn or(&mut self) -> Result<Value> {
        let mut value = self.and()?;
        while self.eat(&["or", "||"]) {
            value = Value::Bool(value.is_true() | self.and()?.is_true());
        }
        Ok(value)
    }

    fn and(&mut self) -> Result<Value> {
        let mut value = self.equality()?;
        while self.eat(&["and", "&&"]) {
            value = Value::Bool(value.is_true() & self.equality()?.is_true());
        }
        Ok(value)
    }

    fn equality(&mut self) -> Result<Value> {
        let mut value = self.negation()?;
        loop {
            let wants_equal = self.eat(&["eq", "=="]);
            if !wants_equal && !self.eat(&["ne", "!="]) {
                return Ok(value);
            }
            value = Value::Bool(value.equals(&self.negation()?) == wants_equal);
        }
    }

    fn negation(&mut self) -> Result<Value> {
        let negations = std::iter::from_fn(|| self.eat(&["not", "!"]).then_some(())).count();
        Ok((0..negations).fold(self.primary()?, |value, _| Value::Bool(!value.is_true())))
    }

    fn primary(&mut self) -> Result<Value> {
        if self.eat(&["("]) {
            let value = self.ternary()?;
            return self.expect(")").map(|()| value);
        }
        let value = match self.peek() {
            "'" | "\"" => return self.string().map(Value::Text),
            "agent" => return self.agent_property(),
            "null" => Value::Null,
            word @ ("true" | "false") => Value::Bool(word == "true"),
            _ => return Err(self.unexpected("`agent`, a string or null")),
        };
        self.advance();
        Ok(value)
    }

    fn agent_property(&mut self) -> Result<Value> {
        self.advance();
        let (name, range) = self.property()?;
        if ENGINES.contains(&name.as_str()) {
            return Ok(Value::Bool(self.agent.engine() == name));
        }
        if name != "capabilities" {
            return Err(Error {
                message: format!("`agent` has {} and capabilities, but no `{name}`", ENGINES.join(", ")),
                range,
            });
        }
        match self.property()? {
            (name, _) if name == "touchScreen" => Ok(Value::Text(self.agent.touch().to_owned())),
            (name, range) => {
                Err(Error { message: format!("the one known capability is `touchScreen`, not `{name}`"), range })
            }
        }
    }

    /// `.name` or `['name']`.
    fn property(&mut self) -> Result<(String, Range<usize>)> {
        let dotted = self.eat(&["."]);
        if !dotted {
            self.expect("[")?;
        }
        self.peek();
        let start = self.at;
        let name = if dotted { self.advance().to_owned() } else { self.string()? };
        let range = start..self.at;
        if !dotted {
            self.expect("]")?;
        }
        Ok((name, range))
    }

    fn string(&mut self) -> Result<String> {
        let quote = match self.peek() {
            "'" => '\'',
            "\"" => '"',
            _ => return Err(self.unexpected("a string")),
        };
        let mut value = String::new();
        let mut characters = self.rest().char_indices().skip(1).peekable();
        while let Some((offset, character)) = characters.next() {
            if character == quote {
                self.at += offset + 1;
                return Ok(value);
            }
            let escaped = characters.next_if(|&(_, next)| character == '\\' && matches!(next, '\\' | '\'' | '"'));
            value.push(escaped.map_or(character, |(_, next)| next));
        }
        Err(self.error("this string is never closed".into()))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Skips white space and gives the next word or symbol, which is empty at the end.
    fn peek(&mut self) -> &'a str {
        let rest = self.rest().trim_start();
        self.at = self.text.len() - rest.len();
        let length = match rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()) {
            0 if ["==", "!=", "&&", "||"].iter().any(|symbol| rest.starts_with(symbol)) => 2,
            0 => rest.ceil_char_boundary(1),
            word_length => word_length,
        };
        &rest[..length]
    }

    fn advance(&mut self) -> &'a str {
        let token = self.peek();
        self.at += token.len();
        token
    }

    fn eat(&mut self, spellings: &[&str]) -> bool {
        let found = spellings.contains(&self.peek());
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.eat(&[symbol]) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    fn unexpected(&mut self, expected: &str) -> Error {
        match self.peek() {
            "" => self.error(format!("expected {expected}, but the expression ends")),
            found => self.error(format!("expected {expected}, found `{found}`")),
        }
    }

    fn error(&mut self, message: String) -> Error {
        let length = self.peek().len();
        Error { message, range: self.at..self.at + length }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::agent::Agents;

    fn agents_with_a_class(condition: &str) -> String {
        let text = format!("${{{condition} ? 'a/B.js' : null}}");
        let agents: Vec<Agent> = Agent::all().filter(|&agent| evaluate(&text, agent).unwrap().is_some()).collect();
        Agents::from(agents).to_string()
    }

    #[test]
    fn conditions_select_agents() {
        for (condition, agents) in [
            ("agent.ie", "ie"),
            ("(agent.webkit and agent.capabilities['touchScreen'] ne 'none')", "webkit/single webkit/multiple"),
            ("agent['gecko']&&agent.capabilities.touchScreen==\"single\"", "gecko/single"),
            ("agent.ie or agent.edge and false", "ie"),
            ("not agent.ie and !(agent.webkit || agent.gecko)", "edge unknown"),
            ("agent.ie != true && agent.edge eq 'TRUE'", "edge"),
            ("agent.ie ? null : agent.edge", "edge"),
            ("null eq null", "all"),
        ] {
            assert_eq!(agents_with_a_class(condition), agents, "{condition}");
        }
    }

    #[test]
    fn text_around_an_expression_is_kept() {
        assert_eq!(evaluate("a/#{agent.webkit ? 'W\\'s' : 'X'}.js", Agent::default()).unwrap().unwrap(), "a/W's.js");
    }

    #[test]
    fn an_error_points_at_what_is_unsupported() {
        for (text, culprit) in [
            ("${agent.opera ? 'a' : null}", "opera"),
            ("${agent.ie ? bean.path : null}", "bean"),
            ("${agent.ie > 8 ? 'a' : null}", ">"),
            ("${agent.capabilities['dom'] ? 'a' : null}", "'dom'"),
            ("${agent.ie ? 'a : null}", "'"),
            ("${agent.ie}", "${agent.ie}"),
            ("${null", ""),
        ] {
            assert_eq!(&text[evaluate(text, Agent::default()).unwrap_err().range], culprit, "{text}");
        }
        assert!(
            evaluate(&format!("${{{}", "(".repeat(100_000)), Agent::default()).unwrap_err().message.contains("nests")
        );
    }
}
