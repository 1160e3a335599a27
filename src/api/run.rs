//! Threads for a long call, and a way to stop it.

use std::fmt;
use std::sync::Arc;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use crate::support::cancel::Cancel;
use crate::{Error, Result};

const POLL: Duration = Duration::from_millis(50);

/// With more, starting and stopping the threads would take minutes.
pub const MAX_THREADS: usize = 1024;

/// How training or a batch runs. Results never depend on it.
///
/// ```
/// use rulealign::{Model, RunOptions, TrainOptions};
///
/// let run = RunOptions::new().threads(2).cancel_when(|| true);
/// let endless = std::iter::repeat(("a car", "un coche"));
/// let error = Model::train(endless, &TrainOptions::new().run(run)).unwrap_err();
/// assert_eq!(error.kind(), rulealign::ErrorKind::Cancelled);
/// assert_eq!(error.io_kind(), Some(std::io::ErrorKind::Interrupted));
/// ```
#[derive(Clone, Default)]
pub struct RunOptions {
    threads: usize,
    cancel_when: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl RunOptions {
    /// All cores, to the end.
    pub fn new() -> Self {
        Self::default()
    }

    /// How many threads to use. 0, the default, means one for each core.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Asks `wanted` about 20 times a second, on the calling thread. Once it says yes, the call ends
    /// with an error whose [`kind`](Error::kind) is `Cancelled`.
    #[must_use]
    pub fn cancel_when(self, wanted: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { cancel_when: Some(Arc::new(wanted)), ..self }
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.cancel_when.as_ref().is_some_and(|wanted| wanted()) {
            return Err(Cancel::error());
        }
        Ok(())
    }

    /// Runs `work`, which should end soon after its `Cancel` is set.
    ///
    /// The threads end with the call. A pool that lived on would hang any child that the host forks.
    pub(super) fn execute<T: Send>(
        &self,
        work: impl FnOnce(&Cancel) -> Result<T> + Send,
    ) -> Result<T> {
        self.check()?;
        let (cancel, mut outcome) = (Cancel::default(), None);
        let supervise = |pool: &rayon::ThreadPool| {
            pool.in_place_scope(|scope| {
                let (running, ended) = channel::<()>();
                scope.spawn(|_| {
                    // Dropped by a panic too.
                    let _running = running;
                    outcome = Some(work(&cancel));
                });
                while ended.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
                    if self.check().is_err() {
                        cancel.set();
                        break;
                    }
                }
            })
        };
        rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.min(MAX_THREADS))
            .build_scoped(rayon::ThreadBuilder::run, supervise)
            .map_err(|error| Error::option(error.to_string()).remedy("ask for fewer threads"))?;
        cancel.check().and(outcome.expect("the scope waits for its work"))
    }
}

impl fmt::Debug for RunOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RunOptions").field("threads", &self.threads).finish_non_exhaustive()
    }
}
