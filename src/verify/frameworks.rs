//! The generator, as cargo-fuzz and proptest take one.

#[cfg(feature = "proptest")]
pub use shrinking::Shrinking;

/// It needs the feature `arbitrary`, and draws by the default [`Generator`](super::Generator). For another
/// one, give the fuzzer's bytes to [`Generator::case`](super::Generator::case).
#[cfg(feature = "arbitrary")]
impl arbitrary::Arbitrary<'_> for super::Case {
    fn arbitrary(stream: &mut arbitrary::Unstructured<'_>) -> arbitrary::Result<Self> {
        let mut draw =
            super::draw::Draw(stream.peek_bytes(stream.len()).unwrap_or_default().iter());
        let case = super::Generator::default().case_from(&mut draw);
        stream.bytes(stream.len() - draw.0.len()).map(|_| case)
    }
}

#[cfg(feature = "proptest")]
mod shrinking {
    use proptest::arbitrary::{Arbitrary, any};
    use proptest::strategy::{NewTree, Strategy, ValueTree};
    use proptest::test_runner::TestRunner;

    use super::super::generator::STREAM_BYTES;
    use super::super::shrink::Shrinker;
    use super::super::{Case, Generator};

    /// How proptest shrinks a [`Case`]: as [`Generator::shrink`] does. It needs the feature `proptest`.
    #[derive(Clone)]
    pub struct Shrinking {
        shrinker: Shrinker,
        offered: Option<Case>,
    }

    impl ValueTree for Shrinking {
        type Value = Case;

        fn current(&self) -> Case {
            self.offered.as_ref().unwrap_or(&self.shrinker.best).clone()
        }

        fn simplify(&mut self) -> bool {
            self.offered.take().into_iter().for_each(|case| self.shrinker.accept(case));
            self.offered = self.shrinker.offer();
            self.offered.is_some()
        }

        fn complicate(&mut self) -> bool {
            let was_offered = self.offered.is_some();
            self.offered = self.offered.take().and_then(|_| self.shrinker.offer());
            was_offered
        }
    }

    impl Strategy for Generator {
        type Tree = Shrinking;
        type Value = Case;

        fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Generator> {
            let bytes = any::<[u8; STREAM_BYTES]>().new_tree(runner)?.current();
            Ok(Shrinking { shrinker: Shrinker::new(self, self.case(&bytes)), offered: None })
        }
    }

    impl Arbitrary for Case {
        type Parameters = Generator;
        type Strategy = Generator;

        fn arbitrary_with(generator: Generator) -> Generator {
            generator
        }
    }
}
