//! Ends a run tidily when a signal would kill it.

use crate::support::io::output;

const EXIT_INTERRUPTED: i32 = 130;

/// A signal that the caller ignores, as `nohup` does a hang-up, stays ignored.
pub fn remove_drafts_on_interrupt() {
    #[cfg(unix)]
    let ignored =
        [libc::SIGHUP, libc::SIGINT, libc::SIGTERM].map(|signal| (signal, is_ignored(signal)));
    // This fails only where the host program has a handler of its own.
    let _ = ctrlc::set_handler(|| output::abandon_and_exit(EXIT_INTERRUPTED));
    #[cfg(unix)]
    for (signal, _) in ignored.into_iter().filter(|&(_, is_ignored)| is_ignored) {
        // SAFETY: no code of ours is installed as a handler.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
}

/// A write past `ulimit -f` then fails like any other, where the signal would leave a draft behind.
pub fn survive_file_size_limit() {
    #[cfg(unix)]
    // SAFETY: no code of ours is installed as a handler.
    unsafe {
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
    }
}

#[cfg(unix)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: zeroes are a valid `sigaction`, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}
