//! Makes cargo notice edits to the folders that are embedded in the binary.

fn main() {
    for folder in ["rules", "lexicons", "grammars"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
