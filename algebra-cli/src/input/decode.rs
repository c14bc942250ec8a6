//! Turns the bytes of a file into text whose lines end in `\n`.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file.
pub struct Decoded {
    pub text: String,
    /// Whether the code page was guessed, and the guess bears on more than comments.
    pub is_guess: bool,
}

/// Reads `bytes` by their byte-order mark, or else as `declared`, or else by their look.
pub fn decode(bytes: &[u8], declared: Option<&'static Encoding>) -> Result<Decoded, String> {
    if let [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] = bytes {
        return Err("it is in UTF-32; save it as UTF-8".to_owned());
    }
    if let [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] = bytes {
        return Err("it is a workbook or an archive, not text; save it as CSV".to_owned());
    }
    let (marked, mark_length) = Encoding::for_bom(bytes).unzip();
    let known = marked.or(declared).or_else(|| unicode_form(bytes));
    let encoding = known.unwrap_or(WINDOWS_1252);
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark_length.unwrap_or(0)..])
        .ok_or_else(|| format!("it is not valid {}", encoding.name()))?;

    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n");
    let text = text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    if let Some((at, control)) = text.char_indices().find(|&(_, c)| is_binary(c)) {
        let (line, code) = (text[..at].matches('\n').count() + 1, u32::from(control));
        return Err(format!(
            "it is not text: line {line} has the control character U+{code:04X}"
        ));
    }
    let mut content = text.lines().filter_map(|line| line.split('#').next());
    let is_guess = known.is_none() && !content.all(str::is_ascii);
    Ok(Decoded { text, is_guess })
}

fn is_binary(c: char) -> bool {
    c.is_ascii_control() && !c.is_whitespace()
}

/// The form of Unicode that unmarked bytes are in, if any.
///
/// Mathematics is mostly ASCII, so in UTF-16 nearly every other byte is zero.
fn unicode_form(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| {
        bytes
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&b| b == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (even, odd) if even.abs_diff(odd) * 8 <= bytes.len() || bytes.len() % 2 == 1 => {
            str::from_utf8(bytes).is_ok().then_some(UTF_8)
        }
        (even, odd) if even < odd => Some(UTF_16LE),
        _ => Some(UTF_16BE),
    }
}
