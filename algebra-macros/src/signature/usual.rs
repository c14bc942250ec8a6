//! The method names that have a meaning and a notation with no attribute.

use super::form::{Form, Kind};
use super::method::Method;
use super::notation::Assoc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usual {
    Lit,
    Var,
    Add,
    Sub,
    Mul,
    Div,
    Neg,
    /// With a child for an exponent.
    Pow,
    /// With an integer payload for an exponent.
    PowInteger,
}

pub(super) const NAMES: [&str; 8] = ["lit", "var", "add", "sub", "mul", "div", "neg", "pow"];

impl Usual {
    /// What `name` means for this method, if the method has the parameters for it.
    pub(super) fn of(name: &str, method: &Method) -> Option<Self> {
        let forms: Vec<_> = method
            .parameters
            .iter()
            .map(|parameter| &parameter.form)
            .collect();
        let own = |form: &Form| matches!(form, Form::Child(carrier) if *carrier == method.result);
        match (name, &forms[..]) {
            ("lit", [Form::Value(_)]) => Some(Self::Lit),
            ("var", [Form::Value(name)])
                if !matches!(name.kind, Kind::Integer | Kind::Float | Kind::Bool) =>
            {
                Some(Self::Var)
            }
            ("neg", [a]) if own(a) => Some(Self::Neg),
            ("pow", [a, Form::Value(n)]) if own(a) && n.kind == Kind::Integer => {
                Some(Self::PowInteger)
            }
            (_, [a, b]) if own(a) && own(b) => match name {
                "add" => Some(Self::Add),
                "sub" => Some(Self::Sub),
                "mul" => Some(Self::Mul),
                "div" => Some(Self::Div),
                "pow" => Some(Self::Pow),
                _ => None,
            },
            _ => None,
        }
    }

    /// The parameters that `name` needs, in words, if it is a usual name.
    pub fn needs(name: &str) -> Option<&'static str> {
        Some(match name {
            "lit" => "one payload",
            "var" => "one name, such as a `&str`",
            "neg" => "one child",
            "pow" => "two children, or a child and an integer",
            "add" | "sub" | "mul" | "div" => "two children",
            _ => return None,
        })
    }

    /// The text before the first parameter and after it, the precedence and the associativity.
    pub(super) fn notation(self) -> (&'static str, &'static str, u8, Assoc) {
        match self {
            Self::Lit | Self::Var => ("", "", 0, Assoc::Left),
            Self::Add => ("", " + ", 50, Assoc::Left),
            Self::Sub => ("", " - ", 50, Assoc::Left),
            Self::Mul => ("", " * ", 60, Assoc::Left),
            Self::Div => ("", " / ", 60, Assoc::Left),
            Self::Neg => ("-", "", 70, Assoc::Left),
            Self::Pow => ("", "^", 80, Assoc::Right),
            Self::PowInteger => ("", "^", 80, Assoc::None),
        }
    }
}
