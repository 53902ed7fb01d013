use std::{env, fs, path::PathBuf};

fn main() {
    lcd_build::compile("layouts/large.toml");
    for module in ["jh162a", "jhd1313"] {
        let layout =
            format!("[display]\nmodule = '{module}'\n{}", include_str!("layouts/small.toml"));
        let path = PathBuf::from(env::var_os("OUT_DIR").unwrap()).join(format!("{module}.toml"));
        // An equal file is left alone, as Cargo watches its time.
        if fs::read_to_string(&path).ok().as_ref() != Some(&layout) {
            fs::write(&path, layout).unwrap();
        }
        lcd_build::compile(path);
    }
}
