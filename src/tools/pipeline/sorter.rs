//! Sorts and counts byte strings in bounded memory, through temporary files that have no name.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use rayon::slice::ParallelSliceMut;

use crate::{Error, Result};

/// How many runs are merged at once, which bounds the open files and their buffers.
const FAN_IN: usize = 32;

type Visit<'a> = &'a mut dyn FnMut(&[u8], u64) -> Result<()>;

struct CountedKey {
    /// The key's first bytes, which settle most comparisons without reading the key.
    prefix: u64,
    start: usize,
    end: usize,
    count: u64,
}

pub struct Sorter {
    max_bytes: usize,
    keys: Vec<u8>,
    entries: Vec<CountedKey>,
    /// Sorted runs, by how many merges they have been through.
    tiers: Vec<Vec<File>>,
}

impl Sorter {
    pub fn new(max_bytes: usize) -> Self {
        Self { max_bytes, keys: Vec::new(), entries: Vec::new(), tiers: Vec::new() }
    }

    pub fn add(&mut self, key: &[u8], count: u64) -> Result<()> {
        let prefix = u64::from_be_bytes(std::array::from_fn(|at| *key.get(at).unwrap_or(&0)));
        let start = self.keys.len();
        self.keys.extend_from_slice(key);
        self.entries.push(CountedKey { prefix, start, end: self.keys.len(), count });
        if self.keys.len() + size_of_val(&self.entries[..]) >= self.max_bytes {
            self.spill()?;
        }
        Ok(())
    }

    /// Visits each distinct key in byte order, with the sum of its counts.
    pub fn finish(mut self, mut visit: impl FnMut(&[u8], u64) -> Result<()>) -> Result<()> {
        if self.tiers.is_empty() {
            return self.drain(&mut visit);
        }
        self.spill()?;
        let runs = std::mem::take(&mut self.tiers).into_iter().flatten().collect();
        drop(self);
        merge(runs, &mut visit)
    }

    fn drain(&mut self, visit: Visit<'_>) -> Result<()> {
        let key = |entry: &CountedKey| &self.keys[entry.start..entry.end];
        let order = |a: &CountedKey, b: &CountedKey| {
            a.prefix.cmp(&b.prefix).then_with(|| key(a).cmp(key(b)))
        };
        self.entries.par_sort_unstable_by(order);
        for same in self.entries.chunk_by(|a, b| order(a, b).is_eq()) {
            visit(key(&same[0]), same.iter().map(|entry| entry.count).sum())?;
        }
        self.keys.clear();
        self.entries.clear();
        Ok(())
    }

    fn spill(&mut self) -> Result<()> {
        let mut run = write_run(|visit| self.drain(visit))?;
        for tier in &mut self.tiers {
            tier.push(run);
            if tier.len() < FAN_IN {
                return Ok(());
            }
            run = write_run(|visit| merge(std::mem::take(tier), visit))?;
        }
        self.tiers.push(vec![run]);
        Ok(())
    }
}

/// A record is how many bytes its key shares with the one before, how many follow, and the count;
/// then those bytes.
fn write_run(fill: impl FnOnce(Visit<'_>) -> Result<()>) -> Result<File> {
    let mut file =
        BufWriter::with_capacity(1 << 16, tempfile::tempfile().map_err(Error::temporary)?);
    let (mut last, mut record) = (Vec::new(), Vec::new());
    fill(&mut |key, count| {
        let shared = key.iter().zip(&last).take_while(|(a, b)| a == b).count();
        record.clear();
        for mut number in [shared as u64, (key.len() - shared) as u64, count] {
            while number >= 0x80 {
                record.push(number as u8 | 0x80);
                number >>= 7;
            }
            record.push(number as u8);
        }
        record.extend_from_slice(&key[shared..]);
        key.clone_into(&mut last);
        file.write_all(&record).map_err(Error::temporary)
    })?;
    let mut file = file.into_inner().map_err(|error| Error::temporary(error.into_error()))?;
    file.rewind().map_err(Error::temporary)?;
    Ok(file)
}

fn read_number(run: &mut impl Read) -> io::Result<u64> {
    let (mut number, mut shift, mut byte) = (0, 0, [0x80]);
    while byte[0] >= 0x80 {
        run.read_exact(&mut byte)?;
        number |= u64::from(byte[0] & 0x7f) << shift;
        shift += 7;
    }
    Ok(number)
}

/// Turns `key` into the run's next, and gives its count.
fn read_record(run: &mut BufReader<File>, key: &mut Vec<u8>) -> io::Result<Option<u64>> {
    if run.fill_buf()?.is_empty() {
        return Ok(None);
    }
    let (shared, rest) = (read_number(run)? as usize, read_number(run)? as usize);
    let count = read_number(run)?;
    key.resize(shared + rest, 0);
    run.read_exact(&mut key[shared..])?;
    Ok(Some(count))
}

fn merge(runs: Vec<File>, visit: Visit<'_>) -> Result<()> {
    let mut runs: Vec<_> =
        runs.into_iter().map(|run| BufReader::with_capacity(1 << 16, run)).collect();
    let mut heads = BinaryHeap::new();
    for (index, run) in runs.iter_mut().enumerate() {
        let mut key = Vec::new();
        if let Some(count) = read_record(run, &mut key).map_err(Error::temporary)? {
            heads.push(Reverse((key, index, count)));
        }
    }
    let mut smallest = Vec::new();
    while let Some(Reverse((key, ..))) = heads.peek() {
        smallest.clone_from(key);
        let mut total = 0;
        while let Some(mut head) = heads.peek_mut().filter(|head| head.0.0 == smallest) {
            let (key, index, count) = &mut head.0;
            total += *count;
            match read_record(&mut runs[*index], key).map_err(Error::temporary)? {
                Some(next) => *count = next,
                None => drop(PeekMut::pop(head)),
            }
        }
        visit(&smallest, total)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn any_budget_gives_the_sorted_counts() {
        // The smallest budget makes enough runs for three tiers.
        for (max_bytes, tiers) in [(100, 3), (20_000, 1), (usize::MAX, 0)] {
            let mut random = fastrand::Rng::with_seed(1);
            let (mut sorter, mut expected) = (Sorter::new(max_bytes), BTreeMap::new());
            for _ in 0..4000 {
                let key: Vec<u8> = (0..random.usize(..12)).map(|_| random.u8(..2)).collect();
                let count = random.u64(..1000);
                sorter.add(&key, count).unwrap();
                *expected.entry(key).or_insert(0) += count;
            }
            assert_eq!(sorter.tiers.len(), tiers);
            let mut found = Vec::new();
            let collect = |key: &[u8], count| {
                found.push((key.to_vec(), count));
                Ok(())
            };
            sorter.finish(collect).unwrap();
            assert_eq!(found, Vec::from_iter(expected));
        }
    }
}
