#![no_main]

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    assert_eq!(satscope::wasm::read_link(fragment).len() % 2, 1);
});
