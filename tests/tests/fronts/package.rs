//! A user's package, outside the workspace.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Front {
    BuildScript,
    Macro,
}

impl Front {
    pub const BOTH: [Self; 2] = [Self::BuildScript, Self::Macro];

    /// The body of a module with the layout at `path`, which is named `name.toml`.
    pub fn module(self, path: &str, name: &str) -> String {
        match self {
            Self::BuildScript => format!(r#"include!(concat!(env!("OUT_DIR"), "/{name}.rs"));"#),
            Self::Macro => format!("lcd_macros::screens!({path:?});"),
        }
    }
}

pub struct Package(pub PathBuf);

pub struct Run {
    pub success: bool,
    pub stdout: String,
    pub stderr: String,
}

impl Package {
    /// An empty workspace, with the checkout's versions of all dependencies.
    pub fn workspace(name: &str, manifest: &str) -> Self {
        let package = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("fronts").join(name));
        let _ = fs::remove_dir_all(&package.0);
        package.write("Cargo.toml", manifest);
        fs::copy(checkout().join("Cargo.lock"), package.0.join("Cargo.lock")).unwrap();
        package
    }

    pub fn new(name: &str) -> Self {
        Self::workspace(name, &format!("[workspace]\n{}", Self::manifest(name)))
    }

    /// Every package has the same dependencies, so that they are built once.
    pub fn manifest(name: &str) -> String {
        let path = |name: &str| format!("{name} = {{ path = {:?} }}\n", checkout().join(name));
        let [build, macros, runtime, sim] =
            ["lcd-build", "lcd-macros", "lcd-runtime", "lcd-sim"].map(path);
        format!(
            "[package]\nname = '{name}'\nedition = '2021'\n\
             [dependencies]\n{macros}{runtime}{sim}[build-dependencies]\n{build}"
        )
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn cargo(&self, arguments: &[&str]) -> Run {
        let output = Command::new(env!("CARGO"))
            .args(arguments)
            .args(["--offline", "--color=never"])
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("fronts-target"))
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .output()
            .unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Run { success: output.status.success(), stdout, stderr }
    }

    #[track_caller]
    pub fn run(&self, arguments: &[&str]) -> Run {
        let run = self.cargo(arguments);
        assert!(run.success, "{}", run.stderr);
        run
    }
}

impl Run {
    /// Cargo and rustc indent what they pass on, and name files by their whole path.
    #[track_caller]
    pub fn assert_shows(&self, expected: &str, package: &Package) {
        let flat = |text: &str| text.lines().map(str::trim).collect::<Vec<_>>().join("\n");
        let shown = self.stderr.replace(package.0.join("").to_str().unwrap(), "");
        assert!(flat(&shown).contains(&flat(expected.trim())), "expected\n{expected}\nin\n{shown}");
    }
}
