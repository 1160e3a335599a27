//! Gives memory that has been freed back to the system.

/// glibc keeps freed memory that lies between blocks in use, and puts large new blocks elsewhere.
/// So what training has freed would count in the peak of all that follows.
pub fn release_freed() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it touches no block that is in use, and any thread may call it.
    unsafe {
        libc::malloc_trim(0);
    }
}
