#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| specmill::fuzzing::json(text));
