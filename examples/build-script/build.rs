fn main() -> Result<(), specmill::Error> {
    specmill::Builder::new("spec").generate()
}
