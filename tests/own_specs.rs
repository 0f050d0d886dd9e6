//! The references in `spec/` and the crates committed for them.

mod common;

use common::{repository, specmill, succeed};

#[test]
fn each_reference_is_free_of_faults() {
    for name in ["osdi", "hypemarket", "cam"] {
        succeed(
            specmill().arg("check").arg(repository().join("spec").join(name)).args(["--deny", "warning"]),
        );
    }
}

#[test]
fn the_committed_crates_are_fresh() {
    succeed(specmill().current_dir(repository()).args(["generate", "--check"]));
}
