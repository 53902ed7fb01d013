//! A scratch folder to run programs in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub const TOO_WIDE: &str = "[display]\nsize = '8x2'\n[screens.home]\nrows = ['Ten cells!']\n";

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// Those of the examples, and of the other tests.
pub fn real_layouts() -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for folder in ["examples", "tests/layouts"] {
        layouts_in(&checkout().join(folder), &mut paths);
    }
    assert!(paths.len() > 10);
    paths
}

fn layouts_in(folder: &Path, found: &mut Vec<PathBuf>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && !path.ends_with("target") {
            layouts_in(&path, found);
        } else if path.extension().is_some_and(|extension| extension == "toml")
            && std::fs::read_to_string(&path).is_ok_and(|text| text.contains("[display]"))
        {
            found.push(path);
        }
    }
}

pub struct Project(tempfile::TempDir);

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With `layout` as `screens.toml`.
    pub fn new(layout: &str) -> Self {
        let project = Self::empty();
        project.write("screens.toml", layout);
        project
    }

    /// In English, and partly in Japanese.
    pub fn sample() -> Self {
        let project = Self::new(include_str!("screens.toml"));
        project.write("ja.po", include_str!("ja.po"));
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `arguments` are split at spaces.
    pub fn command(&self, program: impl AsRef<Path>, arguments: &str) -> Command {
        let mut command = Command::new(program.as_ref());
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        for variable in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "COLUMNS"] {
            command.env_remove(variable);
        }
        command
    }

    pub fn lcdc_command(&self, arguments: &str) -> Command {
        self.command(env!("CARGO_BIN_EXE_lcdc"), arguments)
    }

    pub fn lcdc(&self, arguments: &str) -> Run {
        Run::of(&mut self.lcdc_command(arguments))
    }

    /// Runs another program, which must succeed.
    #[track_caller]
    pub fn tool(&self, program: impl AsRef<Path>, arguments: &str) -> String {
        Run::of(&mut self.command(program, arguments)).ok()
    }
}

impl Run {
    #[track_caller]
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Self { status: output.status.code().unwrap(), stdout, stderr }
    }

    /// The stdout of a run that succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }

    #[track_caller]
    pub fn assert_fails(&self, status: i32, words: &str) {
        assert_eq!((self.status, &*self.stdout), (status, ""), "{}", self.stderr);
        assert_has(&self.stderr, words);
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected\n{part}\nin\n{text}");
}
