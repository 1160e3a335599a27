//! Compresses output whose name asks for it.

use std::io::{self, Write};
use std::path::Path;

use flate2::write::GzEncoder;
use liblzma::write::XzEncoder;

type Sink = Box<dyn Write + Send>;

/// Higher presets take ten times as long, and 90 MB.
const XZ_PRESET: u32 = 3;

pub enum Packer {
    Plain(Sink),
    Gzip(Box<GzEncoder<Sink>>),
    Zstd(zstd::Encoder<'static, Sink>),
    Xz(XzEncoder<Sink>),
}

impl Packer {
    pub fn nowhere() -> Self {
        Self::Plain(Box::new(io::sink()))
    }

    pub fn for_name(path: &Path, sink: Sink) -> io::Result<Self> {
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        Ok(match ending.to_str() {
            Some("gz") => Self::Gzip(GzEncoder::new(sink, Default::default()).into()),
            Some("zst") => {
                let mut encoder = zstd::Encoder::new(sink, zstd::DEFAULT_COMPRESSION_LEVEL)?;
                encoder.include_checksum(true)?;
                Self::Zstd(encoder)
            }
            Some("xz") => Self::Xz(XzEncoder::new(sink, XZ_PRESET)),
            _ => Self::Plain(sink),
        })
    }

    /// Writes the end of the archive.
    pub fn end(&mut self) -> io::Result<()> {
        match self {
            Self::Plain(sink) => sink.flush(),
            Self::Gzip(encoder) => encoder.try_finish(),
            Self::Zstd(encoder) => encoder.do_finish(),
            Self::Xz(encoder) => encoder.try_finish(),
        }
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Plain(sink) => sink,
            Self::Gzip(encoder) => encoder,
            Self::Zstd(encoder) => encoder,
            Self::Xz(encoder) => encoder,
        }
    }
}

impl Write for Packer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    /// An archive is left alone, or its bytes would depend on how the input happened to arrive.
    fn flush(&mut self) -> io::Result<()> {
        if let Self::Plain(sink) = self { sink.flush() } else { Ok(()) }
    }
}
