//! The choice of the CPU's vector instructions.

use std::sync::LazyLock;

use fearless_simd::Level;

/// The best instructions that the CPU has, or lesser ones that `RULEALIGN_SIMD` names.
pub fn simd_level() -> Level {
    static LEVEL: LazyLock<Level> = LazyLock::new(|| {
        let best = Level::new();
        let named = match std::env::var("RULEALIGN_SIMD").as_deref() {
            Ok("off") => Some(Level::fallback()),
            #[cfg(target_arch = "x86_64")]
            Ok("sse2") => best.as_sse2().map(Level::Sse2),
            #[cfg(target_arch = "x86_64")]
            Ok("sse4.2") => best.as_sse4_2().map(Level::Sse4_2),
            #[cfg(target_arch = "x86_64")]
            Ok("avx2") => best.as_avx2().map(Level::Avx2),
            _ => None,
        };
        named.unwrap_or(best)
    });
    *LEVEL
}

/// Whether `RULEALIGN_SIMD` names lesser instructions, which rules out those beyond any level too.
#[cfg(all(feature = "encoder", any(target_arch = "x86_64", target_arch = "aarch64")))]
pub fn is_limited() -> bool {
    let names = ["off", "sse2", "sse4.2", "avx2"];
    std::env::var("RULEALIGN_SIMD").is_ok_and(|named| names.contains(&&*named))
}
