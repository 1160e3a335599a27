//! `review`: a corpus, its corrections file and its latest links, which a page asks about and edits.
//!
//! ```text
//! page ─→ server ─→ answers ─┬─→ store ─→ the corrections file
//!                            └─→ survey ←─ the command's own thread, which aligns again
//! ```

mod answers;
mod doubt;
mod listing;
pub mod server;
mod store;
mod survey;
mod text;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde_json::Value;
use store::Snapshot;
pub use store::Store;
pub use survey::Survey;
pub use text::Text;

use crate::Result;
use crate::knowledge::corrections::Corrections;

pub struct Review {
    pub text: Text,
    store: Mutex<Store>,
    progress: Mutex<Progress>,
    is_asked_to_learn: AtomicBool,
}

#[derive(Clone)]
struct Progress {
    survey: Arc<Survey>,
    /// Counts the surveys, so that a page knows when its links are out of date.
    number: usize,
    /// What is being done in the background, if anything.
    activity: Option<&'static str>,
    /// Why the last attempt to align failed.
    failure: Option<String>,
    /// What the last survey gained and lost.
    outcome: Value,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Review {
    pub fn new(text: Text, store: Store, survey: Survey) -> Self {
        let (survey, outcome) = (survey.into(), Value::Null);
        let progress = Progress { survey, number: 0, activity: None, failure: None, outcome };
        Self {
            text,
            store: store.into(),
            progress: progress.into(),
            is_asked_to_learn: false.into(),
        }
    }

    /// As the file has them now.
    pub fn corrections(&self) -> Result<Arc<Corrections>> {
        Ok(Arc::clone(&locked(&self.store).refresh(&self.text)?.corrections))
    }

    pub fn is_all_aligned(&self) -> bool {
        self.survey().sketches.len() == self.text.len()
    }

    /// Whether a page has asked for that since the last call.
    pub fn take_request_to_learn(&self) -> bool {
        self.is_asked_to_learn.swap(false, Ordering::Relaxed)
    }

    /// Tells the pages that a new survey is on its way.
    pub fn begin(&self, activity: &'static str) {
        locked(&self.progress).activity = Some(activity);
    }

    /// Puts a new survey in place of the last, which stays if there is none. With a `cause`, the pages
    /// are told what changed on the corrected pairs.
    pub fn finish(&self, survey: Result<Survey>, cause: Option<&str>) {
        let (old, snapshot) = (self.survey(), self.snapshot());
        let compared = survey.as_ref().ok().zip(cause);
        let outcome = compared.map(|(new, cause)| new.compare(&old, &self.text, &snapshot, cause));
        let mut progress = locked(&self.progress);
        progress.activity = None;
        match survey {
            Ok(survey) => {
                (progress.survey, progress.failure) = (survey.into(), None);
                (progress.number, progress.outcome) = (progress.number + 1, outcome.into());
            }
            Err(error) => progress.failure = Some(error.to_string()),
        }
    }

    fn survey(&self) -> Arc<Survey> {
        Arc::clone(&locked(&self.progress).survey)
    }

    /// The file as it is, or while it is broken, as it last was.
    fn snapshot(&self) -> Arc<Snapshot> {
        let mut store = locked(&self.store);
        store.refresh(&self.text).unwrap_or_else(|_| store.last_snapshot())
    }
}
