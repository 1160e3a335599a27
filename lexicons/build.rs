//! Makes cargo notice a file that is added to this folder.

fn main() {
    println!("cargo::rerun-if-changed=.");
}
