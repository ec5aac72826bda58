#![no_main]
use sturmian::{suffixes::Array, verify::Case};

libfuzzer_sys::fuzz_target!(|case: Case| {
    let sorter = libsais::SuffixArrayConstruction::for_text(case.bytes()).in_owned_buffer32();
    let starts = sorter.single_threaded().run().unwrap().into_vec();
    case.text().check_array(Array::Sa, starts).unwrap();
});
