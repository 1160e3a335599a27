//! Which failures are worth another try, and after how long.

use std::time::Duration;

use ureq::http::{HeaderMap, StatusCode};

use crate::support::io::messages;
use crate::{Error, Result};

/// The seconds before each further try, unless the hub names its own.
const WAITS: [u64; 5] = [1, 2, 4, 8, 8];
/// The hub's rate limits last five minutes.
const LONGEST_WAIT: u64 = 330;

pub struct Failure {
    error: Error,
    /// How many failures in a row may be followed by another try.
    retries: usize,
    /// The seconds that the server asks for.
    wait: Option<u64>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, retries: 0, wait: None }
    }
}

impl Failure {
    pub fn passing(error: Error) -> Self {
        Self { error, retries: WAITS.len(), wait: None }
    }

    /// A hub that has never answered is likely out of reach, which the user should soon hear.
    pub fn at_first_contact(error: Error) -> Self {
        Self { error, retries: 2, wait: None }
    }

    pub fn of_response(error: Error, status: StatusCode, headers: &HeaderMap) -> Self {
        if ![408, 429, 500, 502, 503, 504].contains(&status.as_u16()) {
            return error.into();
        }
        match requested_wait(headers) {
            Some(wait) if wait > LONGEST_WAIT => {
                error.remedy(format!("try again in {} minutes", wait.div_ceil(60))).into()
            }
            wait => Self { wait, ..Self::passing(error) },
        }
    }

    pub fn may_pass(&self) -> bool {
        self.retries > 0
    }
}

/// From `RateLimit: "resolvers";r=0;t=55`, where no request remains, or else from `Retry-After: 55`.
fn requested_wait(headers: &HeaderMap) -> Option<u64> {
    let text = |name| headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or("");
    let limit = text("ratelimit").replace(' ', "");
    match limit.split_once(";r=0;t=") {
        Some((_, rest)) => rest.split([';', ',']).next()?.parse().ok(),
        None => text("retry-after").parse().ok(),
    }
}

/// Counts the failures in a row.
#[derive(Default)]
pub struct Retries(usize);

impl Retries {
    /// Waits until the next try is due, or gives up with the failure's error.
    pub fn wait_after(&mut self, failure: Failure) -> Result<()> {
        if self.0 >= failure.retries {
            return Err(failure.error);
        }
        let seconds = failure.wait.unwrap_or(WAITS[self.0]);
        self.0 += 1;
        messages::note(format_args!("{}; trying again in {seconds} s", failure.error.brief()));
        std::thread::sleep(Duration::from_secs(seconds));
        Ok(())
    }
}
