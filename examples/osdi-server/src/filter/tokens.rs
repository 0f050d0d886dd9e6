//! Splits a filter into tokens.

use super::{Invalid, MAX_LENGTH};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// A field, a keyword, a number or an unquoted date.
    Word(String),
    /// What stood between single quotes.
    Quoted(String),
    Open,
    Close,
    Comma,
    End,
}

/// Each token with the position of its first character. The last is `End`.
pub fn split(text: &str) -> Result<Vec<(usize, Token)>, Invalid> {
    let length = text.chars().count();
    if length > MAX_LENGTH {
        return Err(Invalid::new(
            MAX_LENGTH + 1,
            format!("a filter may have at most {MAX_LENGTH} characters"),
        ));
    }
    let mut characters = text.chars().zip(1..).peekable();
    let mut tokens = Vec::new();
    while let Some((first, position)) = characters.next() {
        let token = match first {
            '(' => Token::Open,
            ')' => Token::Close,
            ',' => Token::Comma,
            '\'' => {
                let mut quoted = String::new();
                loop {
                    match characters.next() {
                        Some(('\'', _)) if characters.next_if(|&(next, _)| next == '\'').is_none() => break,
                        Some((character, _)) => quoted.push(character),
                        None => return Err(Invalid::new(position, "this quote is never closed")),
                    }
                }
                // The `osdi` package for Python joins its tests with no spaces: `a eq 'x'andb eq 'y'`.
                if characters.clone().map(|(character, _)| character).take(3).eq("and".chars()) {
                    tokens.push((position, Token::Quoted(quoted)));
                    tokens.extend(characters.nth(2).map(|(_, end)| (end - 2, Token::Word("and".into()))));
                    continue;
                }
                Token::Quoted(quoted)
            }
            _ if first.is_whitespace() => continue,
            _ if is_in_word(first) => {
                let rest = std::iter::from_fn(|| characters.next_if(|&(next, _)| is_in_word(next)));
                Token::Word(std::iter::once(first).chain(rest.map(|(character, _)| character)).collect())
            }
            '"' => return Err(Invalid::new(position, "text takes single quotes")),
            '=' | '<' | '>' | '!' => {
                return Err(Invalid::new(position, "compare with eq, ne, gt, ge, lt or le"));
            }
            _ => return Err(Invalid::new(position, format!("{first:?} has no meaning outside quotes"))),
        };
        tokens.push((position, token));
    }
    tokens.push((length + 1, Token::End));
    Ok(tokens)
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || "_-+:./".contains(character)
}
