#![no_main]

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let link = satscope::wasm::link_fields(fragment);
    assert!(link.fields.iter().all(|(name, _)| name != "v" && name != "z"));
});
