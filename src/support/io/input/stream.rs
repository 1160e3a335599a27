//! Unpacks archives and turns UTF-16 into UTF-8, so that a line ends with a plain ASCII byte.

use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::decoding::given_encoding;
use super::workbook;
use crate::support::io::messages;
use crate::{Error, Result};

pub type Bytes = Box<dyn Read + Send>;

const CHUNK_BYTES: usize = 1 << 16;
/// `xz -9` needs 65 MiB. The zstd library has a limit of its own, of 128 MiB.
const MAX_XZ_MEMORY: u64 = 256 << 20;

#[derive(Clone, Copy)]
enum Kind {
    Gzip,
    Zstd,
    Xz,
    Zip,
    /// What the file is, and what to do about it.
    Unreadable(&'static str, &'static str),
}

pub const EXPORT: &str = "save it as XLSX, TSV, CSV or plain text";
const UTF_32: Kind = Kind::Unreadable("in UTF-32", "save it as UTF-8");
const PDF: Kind = Kind::Unreadable("a PDF document", "take out its text with `pdftotext`");
const SIGNATURES: [(&[u8], Kind); 16] = [
    (b"\x1f\x8b", Kind::Gzip),
    (b"\x28\xb5\x2f\xfd", Kind::Zstd),
    // pzstd starts with a frame that decoders skip.
    (b"\x50\x2a\x4d\x18", Kind::Zstd),
    (b"\xfd7zXZ\0", Kind::Xz),
    (b"BZh91AY&SY", Kind::Unreadable("a bzip2 archive", "pipe it in through `bzcat`")),
    (b"PK\x03\x04", Kind::Zip),
    (
        b"\xd0\xcf\x11\xe0",
        Kind::Unreadable("an old or encrypted workbook or document (XLS or DOC)", EXPORT),
    ),
    (b"%PDF-1.", PDF),
    (b"%PDF-2.", PDF),
    (
        b"{\\rtf1",
        Kind::Unreadable("an RTF document", "convert it with `pandoc -t plain --wrap=none`"),
    ),
    (
        b"PAR1\x15",
        Kind::Unreadable(
            "in Parquet",
            "convert it to JSONL, as with `duckdb -c \"COPY 'a.parquet' TO 'a.jsonl'\"`",
        ),
    ),
    (
        b"ARROW1\0",
        Kind::Unreadable("in Arrow's format", "convert it to JSONL, as with `Dataset.to_json`"),
    ),
    (
        b"\xde\x12\x04\x95",
        Kind::Unreadable("a compiled gettext catalogue (MO)", "turn it into PO with `msgunfmt`"),
    ),
    (
        b"SQLite format 3\0",
        Kind::Unreadable("an SQLite database, such as SDLTM", "export it as TMX or CSV"),
    ),
    (b"\xff\xfe\0\0", UTF_32),
    (b"\0\0\xfe\xff", UTF_32),
];

/// What is known of a file's text before it is read.
#[derive(PartialEq, Eq)]
pub enum Content {
    Unknown,
    Unicode,
    /// In UTF-8, with tabs between cells and no quoting.
    Sheet {
        hidden_columns: Vec<usize>,
    },
}

/// The file's text, in an encoding that extends ASCII.
pub fn open(name: &str, bytes: Bytes) -> Result<(Bytes, Content)> {
    let (head, rest) = unpack(name, bytes)?;
    match kind_of(&head) {
        Some(Kind::Zip) => {
            let (text, hidden_columns) =
                workbook::sheet_as_text(name, Cursor::new(head).chain(rest))?;
            Ok((text, Content::Sheet { hidden_columns }))
        }
        Some(Kind::Unreadable(what, remedy)) => {
            Err(Error::new(format!("this file is {what}")).in_file(name).remedy(remedy))
        }
        _ => as_text(name, head, rest),
    }
}

fn kind_of(head: &[u8]) -> Option<Kind> {
    SIGNATURES.iter().find(|(start, _)| head.starts_with(start)).map(|&(_, kind)| kind)
}

/// The first bytes and the rest, without any gzip, zstd or xz around them.
pub fn unpack(name: &str, mut bytes: Bytes) -> Result<(Vec<u8>, Bytes)> {
    let failed = |error: io::Error| failure(name, 0, &error);
    // Downloads are sometimes compressed twice.
    const MAX_LAYERS: usize = 2;
    for _ in 0..=MAX_LAYERS {
        let head = read_head(&mut bytes).map_err(failed)?;
        let Some(kind @ (Kind::Gzip | Kind::Zstd | Kind::Xz)) = kind_of(&head) else {
            return Ok((head, bytes));
        };
        let packed = BufReader::with_capacity(CHUNK_BYTES, Cursor::new(head).chain(bytes));
        bytes = match kind {
            Kind::Gzip => Box::new(flate2::bufread::MultiGzDecoder::new(packed)),
            Kind::Zstd => Box::new(zstd::Decoder::with_buffer(packed).map_err(failed)?),
            _ => {
                use liblzma::stream::{CONCATENATED, Stream};
                let stream = Stream::new_stream_decoder(MAX_XZ_MEMORY, CONCATENATED);
                let stream = stream.map_err(|error| failed(error.into()))?;
                Box::new(liblzma::bufread::XzDecoder::new_stream(packed, stream))
            }
        };
    }
    Err(Error::new("this file is compressed many times over").in_file(name).remedy("unpack it"))
}

/// The first bytes. It waits for more only while they could still become a signature or a byte-order mark.
fn read_head(bytes: &mut Bytes) -> io::Result<Vec<u8>> {
    let (mut head, mut length) = (vec![0; CHUNK_BYTES], 0);
    let starts = || SIGNATURES.iter().map(|(start, _)| *start).chain([&b"\xef\xbb\xbf"[..]]);
    while length < 2 && head[0] != b'\n'
        || starts().any(|start| start.len() > length && start.starts_with(&head[..length]))
    {
        match read_some(bytes, &mut head[length..])? {
            0 => break,
            count => length += count,
        }
    }
    head.truncate(length);
    Ok(head)
}

pub fn read_some(bytes: &mut Bytes, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match bytes.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

fn as_text(name: &str, mut head: Vec<u8>, rest: Bytes) -> Result<(Bytes, Content)> {
    let encoding = match Encoding::for_bom(&head) {
        Some((encoding, length)) => {
            head.drain(..length);
            Some(encoding)
        }
        None => unmarked_utf16(name, &head),
    };
    if encoding.is_none() && is_binary(&head) {
        return Err(Error::new("this is not a text file")
            .in_file(name)
            .remedy("check the order of the arguments; unpack it if it is an archive"));
    }
    let bytes: Bytes = Box::new(Cursor::new(head).chain(rest));
    Ok(match encoding {
        Some(wide) if wide != UTF_8 => (Box::new(Utf16::new(wide, bytes)), Content::Unicode),
        Some(_) => (bytes, Content::Unicode),
        None => (bytes, Content::Unknown),
    })
}

/// UTF-16 shows in the zero byte beside each space and line end.
fn unmarked_utf16(name: &str, head: &[u8]) -> Option<&'static Encoding> {
    let given = given_encoding().filter(|given| [UTF_16LE, UTF_16BE].contains(given));
    if given.is_some() && head.contains(&0) {
        return given;
    }
    let is_gap = |byte: u8| matches!(byte, b' ' | b'\n' | b'\r');
    let gaps = head.iter().filter(|&&byte| is_gap(byte)).count();
    let units = head.as_chunks::<2>().0;
    let wide_gaps =
        |low: usize| units.iter().filter(|unit| is_gap(unit[low]) && unit[1 - low] == 0).count();
    let (count, encoding) = [(wide_gaps(0), UTF_16LE), (wide_gaps(1), UTF_16BE)]
        .into_iter()
        .max_by_key(|&(count, _)| count)?;
    (2 * count > gaps).then(|| {
        messages::warn(format_args!("{name}: reading it as {}", encoding.name()));
        encoding
    })
}

fn is_binary(head: &[u8]) -> bool {
    let controls = head.iter().filter(|&&byte| byte < b'\t').count();
    controls >= 8 && controls > head.len() / 50 && !head.starts_with(b"<?xml ")
}

/// A failure to read after so many lines. One that is not the operating system's comes from unpacking.
pub fn failure(name: &str, lines_read: usize, error: &io::Error) -> Error {
    if error.raw_os_error().is_some() {
        return Error::io(name, error);
    }
    // Neither library has a kind of error for this.
    if error.to_string().contains("memory") {
        return Error::new("the archive needs too much memory to unpack")
            .at(name, lines_read + 1)
            .remedy("pipe it in through `zstdcat --long=31` or `xzcat`");
    }
    let fault = if error.kind() == ErrorKind::UnexpectedEof { "cut short" } else { "damaged" };
    Error::new(format!("the archive is {fault} ({error})"))
        .at(name, lines_read + 1)
        .remedy("copy or download it again, or unpack it with its own tool")
}

struct Utf16 {
    decoder: Decoder,
    bytes: BufReader<Bytes>,
    decoded: Cursor<Vec<u8>>,
    is_over: bool,
}

impl Utf16 {
    fn new(encoding: &'static Encoding, bytes: Bytes) -> Self {
        Self {
            decoder: encoding.new_decoder_without_bom_handling(),
            bytes: BufReader::with_capacity(CHUNK_BYTES, bytes),
            decoded: Cursor::default(),
            is_over: false,
        }
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let wide = self.bytes.fill_buf()?;
        let mut text = std::mem::take(&mut self.decoded).into_inner();
        text.resize(2 * wide.len() + 16, 0);
        let (outcome, read, written) =
            self.decoder.decode_to_utf8_without_replacement(wide, &mut text, wide.is_empty());
        text.truncate(written);
        if let DecoderResult::Malformed(..) = outcome {
            // No UTF-8 has this byte, so the fault is reported later, with its line.
            text.push(0xff);
        }
        self.is_over = wide.is_empty();
        self.bytes.consume(read);
        self.decoded = Cursor::new(text);
        Ok(())
    }
}

impl Read for Utf16 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() && !self.is_over {
            self.decode_more()?;
        }
        self.decoded.read(buffer)
    }
}
