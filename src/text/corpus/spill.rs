//! Arrays that are kept on disk when memory is bounded.

use std::borrow::Cow;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, PoisonError};

use bytemuck::Pod;

use crate::{Error, Result};

/// Where arrays are put. The file has no name, so it vanishes however the program ends.
#[derive(Clone)]
pub struct Spill(Option<Arc<Mutex<File>>>);

pub enum Stored<T> {
    Memory(Box<[T]>),
    Disk { file: Arc<Mutex<File>>, offset: u64, len: usize },
}

impl Spill {
    pub fn new(on_disk: bool) -> Result<Self> {
        let file = on_disk.then(tempfile::tempfile).transpose().map_err(Error::temporary)?;
        Ok(Self(file.map(|file| Arc::new(Mutex::new(file)))))
    }

    pub fn store<T: Pod>(&self, items: &[T]) -> Result<Stored<T>> {
        let Some(shared) = &self.0 else { return Ok(Stored::Memory(items.into())) };
        let mut file = shared.lock().unwrap_or_else(PoisonError::into_inner);
        let offset = file.seek(SeekFrom::End(0)).map_err(Error::temporary)?;
        file.write_all(bytemuck::cast_slice(items)).map_err(Error::temporary)?;
        Ok(Stored::Disk { file: Arc::clone(shared), offset, len: items.len() })
    }
}

impl<T: Pod> Stored<T> {
    pub fn load(&self) -> Result<Cow<'_, [T]>> {
        match self {
            Self::Memory(items) => Ok(Cow::Borrowed(items)),
            Self::Disk { file, offset, len } => {
                let mut items = vec![T::zeroed(); *len];
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.seek(SeekFrom::Start(*offset)).map_err(Error::temporary)?;
                file.read_exact(bytemuck::cast_slice_mut(&mut items)).map_err(Error::temporary)?;
                Ok(Cow::Owned(items))
            }
        }
    }
}
