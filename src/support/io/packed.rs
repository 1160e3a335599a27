//! Values packed tightly, for the files that are built in.

use std::io::{Read, Write};

use liblzma::stream::{Filters, LzmaOptions, Stream};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// No real value unpacks to more, and a damaged one must not fill the memory.
const MAX_BYTES: u64 = 64 << 20;
const WINDOW_BYTES: u32 = 1 << 18;

fn filters() -> Filters {
    let mut options = LzmaOptions::new_preset(9).expect("9 is a preset");
    options.dict_size(WINDOW_BYTES).position_bits(0);
    let mut filters = Filters::new();
    filters.lzma2(&options);
    filters
}

pub fn pack(value: &impl Serialize) -> Vec<u8> {
    let stream = Stream::new_raw_encoder(&filters()).expect("the filters are valid");
    let mut encoder = liblzma::write::XzEncoder::new_stream(Vec::new(), stream);
    let bytes = postcard::to_stdvec(value).expect("plain data can be encoded");
    encoder.write_all(&bytes).and_then(|()| encoder.finish()).expect("memory can be written")
}

pub fn unpack<T: DeserializeOwned>(packed: &[u8]) -> Option<T> {
    postcard::from_bytes(&unpack_start(packed, MAX_BYTES)?).ok()
}

/// The first bytes of the value's encoding.
pub fn unpack_start(packed: &[u8], max_bytes: u64) -> Option<Vec<u8>> {
    let (stream, mut bytes) = (Stream::new_raw_decoder(&filters()).ok()?, Vec::new());
    let decoder = liblzma::bufread::XzDecoder::new_stream(packed, stream);
    decoder.take(max_bytes).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}
