fn main() {
    // The splitter finds from the relocations which part needs which function.
    println!("cargo::rustc-link-arg-cdylib=--emit-relocs");
    println!("cargo::rerun-if-changed=build.rs");
}
