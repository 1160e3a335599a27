//! Makes cargo notice a file that is added to the embedded rules.

fn main() {
    println!("cargo::rerun-if-changed=rules");
}
