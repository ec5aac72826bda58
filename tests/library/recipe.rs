use proptest::prelude::*;
use sturmian::verify::Generator;

proptest! {
    #[test]
    fn counts_are_right(case in Generator::default().with_lengths(0..=1000).unwrap()) {
        for probe in case.patterns() {
            let found = case.bytes().windows(probe.bytes().len()).filter(|it| *it == probe.bytes());
            case.text().check_count(probe.pattern(), found.count())?;
        }
    }
}
