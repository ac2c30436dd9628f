#![no_main]

// `horn` runs in linear time, so the time goes to decoding, reading and clause form.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(solution) = satscope::solve(bytes, Some("horn")) {
        assert!(solution.notes.iter().all(|note| !note.contains("fault in satscope")));
    }
    satscope::wasm::highlight(&String::from_utf8_lossy(bytes));
});
