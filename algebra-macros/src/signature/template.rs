//! The text of a notation: tokens, and places for the parameters.

use super::form::{Form, Kind};
use super::method::Parameter;
use crate::support::closest;

/// As `algebra_core::__private::Piece`.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Piece {
    Token(String),
    Space,
    Slot(usize),
    Joined(usize, Vec<Self>),
    Optional(usize, Vec<Self>),
}

type Checked<T> = Result<T, String>;

/// Reads `"if {test} then {yes}{no? else }"`.
pub(super) fn parse(template: &str, parameters: &[Parameter]) -> Checked<Vec<Piece>> {
    let (mut pieces, mut literal, mut rest) = (Vec::new(), String::new(), template.trim());
    while let Some(brace) = rest.find(['{', '}']) {
        literal += &rest[..brace];
        rest = &rest[brace..];
        if rest.starts_with("{{") || rest.starts_with("}}") {
            literal += &rest[..1];
            rest = &rest[2..];
            continue;
        }
        let Some((inside, after)) = rest.strip_prefix('{').and_then(|rest| rest.split_once('}'))
        else {
            return Err("this has a lone brace; write `{{` or `}}` for a brace in the text".into());
        };
        pieces.extend(tokens(&std::mem::take(&mut literal))?);
        pieces.push(slot(inside, parameters)?);
        rest = after;
    }
    pieces.extend(tokens(&(literal + rest))?);
    Ok(pieces)
}

fn slot(inside: &str, parameters: &[Parameter]) -> Checked<Piece> {
    let (name, detail) = inside.split_at(inside.find([':', '?']).unwrap_or(inside.len()));
    let names: Vec<_> = parameters.iter().map(Parameter::name).collect();
    let Some(position) = names
        .iter()
        .position(|own| own == name.trim_start_matches("r#"))
    else {
        let advice = match closest(
            name,
            &names.iter().map(String::as_str).collect::<Vec<_>>(),
            2,
        ) {
            Some(meant) if !name.trim().is_empty() => format!("did you mean `{{{meant}}}`?"),
            _ => "write `{{` for a brace in the text".into(),
        };
        return Err(format!(
            "`{{{name}}}` is not a parameter of this method; {advice}"
        ));
    };
    match (detail.chars().next(), &parameters[position].form) {
        (None, _) => Ok(Piece::Slot(position)),
        (Some(':'), Form::List { .. }) => Ok(Piece::Joined(position, tokens(&detail[1..])?)),
        (Some('?'), Form::Option(_)) => match tokens(&detail[1..])? {
            lead if first_token(&lead).is_some() => Ok(Piece::Optional(position, lead)),
            _ => Err(format!(
                "an optional part begins with a token that shows it is there, as in `{{{name}? \
                 else }}`"
            )),
        },
        (Some(':'), _) => Err(format!(
            "`{{{name}:..}}` puts a separator between items, but `{name}` is not a `Vec`"
        )),
        _ => Err(format!(
            "`{{{name}?..}}` is an optional part, but `{name}` is not an `Option`"
        )),
    }
}

/// Splits text as the lexer in `algebra-core` will.
pub(super) fn tokens(mut text: &str) -> Checked<Vec<Piece>> {
    let is_delimiter = |c| "()[]{},;".contains(c);
    let starts_word = |c| c == '_' || unicode_ident::is_xid_start(c);
    let continues_word =
        |c| (unicode_ident::is_xid_continue(c) && c != '·') || ('₀'..='₉').contains(&c);
    let is_quote = |c| "\"'`".contains(c);
    let is_symbol = |c: char| {
        !(c.is_whitespace()
            || c.is_ascii_digit()
            || is_delimiter(c)
            || starts_word(c)
            || is_quote(c))
    };
    let mut pieces = Vec::new();
    while let Some(first) = text.chars().next() {
        let run = |test: &dyn Fn(char) -> bool| text.find(|c| !test(c)).unwrap_or(text.len());
        let length = match first {
            _ if first.is_whitespace() => run(&char::is_whitespace),
            _ if is_quote(first) => {
                return Err(format!(
                    "a notation cannot use {first}, which quotes text; choose another symbol"
                ));
            }
            '0'..='9' => {
                return Err(
                    "a token cannot begin with a digit, or it would be read as a number".into(),
                );
            }
            _ if is_delimiter(first) => 1,
            _ if starts_word(first) => run(&continues_word),
            _ => run(&is_symbol),
        };
        let token;
        (token, text) = text.split_at(length);
        if let Some(start) = ["^-", "@:"]
            .into_iter()
            .find(|start| token.starts_with(start))
        {
            return Err(format!(
                "a token cannot begin with `{start}`, which already has a meaning; choose another \
                 symbol"
            ));
        }
        pieces.push(if first.is_whitespace() {
            Piece::Space
        } else {
            Piece::Token(token.into())
        });
    }
    Ok(pieces)
}

fn first_token(pieces: &[Piece]) -> Option<&str> {
    pieces.iter().find_map(|piece| match piece {
        Piece::Token(token) => Some(token.as_str()),
        _ => None,
    })
}

/// What the parser sees when it chooses a notation. No two in a language may have the same.
pub(super) enum Opening {
    Leading(String),
    /// A token after a child.
    Following(String),
    /// A token after a payload.
    AfterValue(String),
    Juxtaposition,
    Atom(Kind),
}

/// Checks that the parser can tell where the text begins, and where each of its parts ends.
pub(super) fn opening(pieces: &[Piece], parameters: &[Parameter]) -> Checked<Opening> {
    let visible: Vec<_> = pieces
        .iter()
        .filter(|piece| **piece != Piece::Space)
        .collect();
    for (position, parameter) in parameters.iter().enumerate() {
        let is_own = |piece: &&&Piece| match piece {
            Piece::Slot(own) | Piece::Joined(own, _) | Piece::Optional(own, _) => *own == position,
            _ => false,
        };
        match visible.iter().filter(is_own).count() {
            1 => {}
            0 => {
                return Err(format!(
                    "`{{{}}}` is missing; the text must show every parameter, or it could not be \
                     read back",
                    parameter.name()
                ));
            }
            _ => {
                return Err(format!(
                    "`{{{}}}` is there twice; the text shows each parameter once",
                    parameter.name()
                ));
            }
        }
    }
    for (at, piece) in visible.iter().enumerate() {
        match (piece, visible.get(at + 1)) {
            (Piece::Joined(_, separator), Some(Piece::Token(closer)))
                if first_token(separator) == Some(closer) =>
            {
                return Err(format!(
                    "`{closer}` both separates the items and ends the list; use two different \
                     tokens"
                ));
            }
            (Piece::Joined(..), Some(Piece::Token(_))) => {}
            (Piece::Joined(list, _), _) => {
                return Err(format!(
                    "a token must follow a list, to show where it ends, as in `[{{{}:, }}]`",
                    parameters[*list].name()
                ));
            }
            (Piece::Optional(_, lead), Some(next)) => {
                let next = match next {
                    Piece::Optional(_, other) => first_token(other),
                    other => first_token(std::slice::from_ref(*other)),
                };
                if next == first_token(lead) {
                    return Err(
                        "an optional part and what follows it begin with the same token; use two \
                         different tokens"
                            .into(),
                    );
                }
            }
            _ => {}
        }
    }

    let form = |piece: Option<&&Piece>| match piece {
        Some(Piece::Slot(position)) => Some(&parameters[*position].form),
        _ => None,
    };
    match (&visible[..], form(visible.first()), form(visible.get(1))) {
        ([], ..) => Err("a notation cannot be empty".into()),
        ([Piece::Token(token), ..], ..) if token == "(" => Err("a notation cannot begin with \
                                                                `(`, which groups; put a keyword \
                                                                or a symbol first"
            .into()),
        ([Piece::Token(token), ..], ..) => Ok(Opening::Leading(token.clone())),
        ([_], Some(Form::Child(_)), _) => Err("a child alone could not be told from the child \
                                               itself; add a keyword or a symbol"
            .into()),
        ([_], Some(Form::Value(payload)), _) => Ok(Opening::Atom(payload.kind)),
        ([_, Piece::Token(token), ..], Some(Form::Child(_)), _) => {
            Ok(Opening::Following(token.clone()))
        }
        ([_, Piece::Token(token), ..], Some(Form::Value(_)), _) => {
            Ok(Opening::AfterValue(token.clone()))
        }
        (_, Some(Form::Child(_)), Some(Form::Child(_))) => Ok(Opening::Juxtaposition),
        _ => Err(
            "a notation begins with a token, with one child or payload and then a token, or with \
             two children"
                .into(),
        ),
    }
}

impl Opening {
    /// What it claims, each in words that fit "both are written …".
    pub(super) fn claims(&self) -> Vec<String> {
        let after = |token: &str| format!("with `{token}` after an operand");
        match self {
            Self::Leading(token) if token == "true" || token == "false" => {
                vec![format!("as `{token}`")]
            }
            Self::Leading(token) => vec![format!("with `{token}` first")],
            Self::Following(token) | Self::AfterValue(token) => vec![after(token)],
            Self::Juxtaposition => vec!["as two terms side by side".into(), after("(")],
            Self::Atom(Kind::Bool) => vec!["as `true`".into(), "as `false`".into()],
            Self::Atom(kind) => {
                let what = match kind {
                    Kind::Integer => "integer",
                    Kind::Float => "float",
                    Kind::Char => "character",
                    Kind::Name | Kind::Word => "name",
                    Kind::Text => "string",
                    Kind::Bool | Kind::Other => "number of a custom type",
                };
                vec![format!("as a bare {what}")]
            }
        }
    }
}
