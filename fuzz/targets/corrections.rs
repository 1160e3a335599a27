#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = rulealign::fuzzing::corrections(bytes).map_err(|error| error.to_string());
});
