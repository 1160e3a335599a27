//! A safetensors file, of which only what is asked for is read.
//!
//! The table of embeddings is most of the file, so its rows are read one by one, from the system's
//! cache of the file. Mapping the file would do the same, but the system then maps whole stretches
//! around each row: 300 rows counted as 130 MB of the process's memory.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use half::slice::HalfFloatSliceExt;
use half::{bf16, f16};
use safetensors::Dtype;
use safetensors::tensor::{Metadata, TensorInfo};

use crate::support::io::guard;
use crate::{Error, Result};

/// A model with a head on top keeps its encoder's tensors under one of these.
const PREFIXES: [&str; 3] = ["", "bert.", "roberta."];
/// What older checkpoints call the parameters of a layer norm.
const OLD_NAMES: [(&str, &str); 2] =
    [("LayerNorm.weight", "LayerNorm.gamma"), ("LayerNorm.bias", "LayerNorm.beta")];
/// The format's own limit.
const MAX_HEADER_BYTES: u64 = 100_000_000;
const FETCH_AGAIN: &str = "delete the file, and download or copy it again";

pub struct Checkpoint {
    file: File,
    name: String,
    header: Metadata,
    data_start: u64,
    used: Mutex<BTreeMap<String, TensorInfo>>,
}

impl Checkpoint {
    pub fn open(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        let failed = |error| Error::io(&name, &error);
        let damaged = |cause: String| Error::new(cause).in_file(&name).remedy(FETCH_AGAIN);
        let file = guard::open(path)?;
        let size = file.metadata().map_err(failed)?.len();
        let mut start = [0; 8];
        read_at(&file, &mut start[..size.min(8) as usize], 0).map_err(failed)?;
        let header_size = u64::from_le_bytes(start);
        if &start == b"version " {
            return Err(Error::new("this is a Git LFS pointer, not the weights")
                .in_file(&name)
                .remedy("run `git lfs pull` in its folder"));
        }
        if header_size > MAX_HEADER_BYTES || header_size + 8 > size {
            return Err(damaged(format!(
                "the file is cut off, or is not safetensors: it has {size} bytes, and claims a header of {header_size}"
            )));
        }
        let mut header = vec![0; header_size as usize];
        read_at(&file, &mut header, 8).map_err(failed)?;
        let header: Metadata = serde_json::from_slice(&header).map_err(|error| {
            damaged(format!("the header is damaged, or its sizes are wrong: {error}"))
        })?;
        let data_start = 8 + header_size;
        let promised = data_start.saturating_add(header.data_len() as u64);
        if promised > size {
            return Err(damaged(format!(
                "the file is cut off, or its header is wrong: it has {size} bytes, and the header promises {promised}"
            )));
        }
        Ok(Self { file, name, header, data_start, used: Mutex::default() })
    }

    /// A size of `None` in `shape` may be any but 0.
    pub fn find(&self, name: &str, shape: &[Option<usize>]) -> Result<TensorInfo> {
        let old = OLD_NAMES.iter().fold(name.to_owned(), |name, (new, old)| name.replace(new, old));
        let mut names =
            PREFIXES.iter().flat_map(|prefix| [name, &old].map(|n| [prefix, n].concat()));
        let fault =
            |cause: String, remedy: &str| Error::new(cause).in_file(&self.name).remedy(remedy);
        let mismatched = "take the weights and config.json from the same BERT or XLM-R model";
        let Some(tensor) = names.find_map(|name| self.header.info(&name)) else {
            return Err(fault(format!("the tensor `{name}` is missing"), mismatched));
        };
        let fits =
            |(&size, wanted): (&usize, &Option<usize>)| size == wanted.unwrap_or(size.max(1));
        if tensor.shape.len() != shape.len() || !tensor.shape.iter().zip(shape).all(fits) {
            let sizes =
                shape.iter().map(|size| size.map_or("any".to_owned(), |size| size.to_string()));
            let (found, wanted) = (&tensor.shape, Vec::from_iter(sizes).join(", "));
            let cause = format!("the tensor `{name}` has the shape {found:?}, not [{wanted}]");
            return Err(fault(cause, mismatched));
        }
        if !matches!(tensor.dtype, Dtype::F32 | Dtype::F16 | Dtype::BF16) {
            let cause = format!("the tensor `{name}` is of the type {}", tensor.dtype);
            return Err(fault(cause, "use weights in F32, F16 or BF16"));
        }
        self.used
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(name.into(), tensor.clone());
        Ok(tensor.clone())
    }

    /// A whole tensor, row after row.
    pub fn read(&self, name: &str, shape: &[usize]) -> Result<Vec<f32>> {
        let tensor = self.find(name, &Vec::from_iter(shape.iter().copied().map(Some)))?;
        let mut values = vec![0.0; shape.iter().product()];
        self.read_row(&tensor, 0, &mut values)?;
        if !are_finite(&values) {
            let cause = format!("the tensor `{name}` holds a value that is not a number");
            return Err(Error::new(cause).in_file(&self.name).remedy(FETCH_AGAIN));
        }
        Ok(values)
    }

    /// A checksum of the signs of a tensor's values. Saving them in another type of float keeps
    /// every sign, and any further training turns some.
    pub fn fingerprint(&self, name: &str, shape: &[usize]) -> Result<String> {
        let values = self.read(name, shape)?;
        let signs = Vec::from_iter(values.iter().map(|value| u8::from(value.is_sign_negative())));
        Ok(format!("{:08x}", crc32fast::hash(&signs)))
    }

    /// Takes the tensor for rows as long as `values`.
    pub fn read_row(&self, tensor: &TensorInfo, row: usize, values: &mut [f32]) -> Result<()> {
        let start = tensor.data_offsets.0 + row * values.len() * tensor.dtype.bitsize() / 8;
        if tensor.dtype == Dtype::F32 {
            return self.read_bytes(start, bytemuck::cast_slice_mut(values));
        }
        let mut halves = vec![0_u16; values.len()];
        self.read_bytes(start, bytemuck::cast_slice_mut(&mut halves))?;
        match tensor.dtype {
            Dtype::F16 => bytemuck::cast_slice::<_, f16>(&halves).convert_to_f32_slice(values),
            _ => bytemuck::cast_slice::<_, bf16>(&halves).convert_to_f32_slice(values),
        }
        Ok(())
    }

    fn read_bytes(&self, start: usize, bytes: &mut [u8]) -> Result<()> {
        read_at(&self.file, bytes, self.data_start + start as u64).map_err(|error| {
            Error::io(&self.name, &error).remedy("keep the file as it is while it is in use")
        })
    }

    /// A safetensors file of the tensors that have been asked for.
    pub fn used_part(&self) -> Result<Vec<u8>> {
        let used = self.used.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let (mut header, mut size) = (BTreeMap::new(), 0);
        for (name, tensor) in &used {
            let start = size;
            size += tensor.data_offsets.1 - tensor.data_offsets.0;
            header.insert(name, TensorInfo { data_offsets: (start, size), ..tensor.clone() });
        }
        let text = serde_json::to_vec(&header).expect("plain data can be encoded");
        let mut bytes = [&(text.len() as u64).to_le_bytes()[..], &text].concat();
        let data_start = bytes.len();
        bytes.resize(data_start + size, 0);
        for (old, new) in used.values().zip(header.values()) {
            let (start, end) = new.data_offsets;
            self.read_bytes(old.data_offsets.0, &mut bytes[data_start..][start..end])?;
        }
        Ok(bytes)
    }
}

pub fn are_finite(values: &[f32]) -> bool {
    // Without an early exit the loop is vectorised.
    values.iter().fold(true, |all, value| all & value.is_finite())
}

#[cfg(unix)]
fn read_at(file: &File, bytes: &mut [u8], offset: u64) -> std::io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, bytes, offset)
}

#[cfg(not(unix))]
fn read_at(mut file: &File, bytes: &mut [u8], offset: u64) -> std::io::Result<()> {
    use std::io::{Read, Seek, SeekFrom};
    static CURSOR: Mutex<()> = Mutex::new(());
    let _held = CURSOR.lock();
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}
