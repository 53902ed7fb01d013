//! Time and memory of a build script on a large layout, and on one ten times as large.
//!
//! Build scripts run unoptimised, so run it that way: `cargo bench -p lcd-build --profile dev`.

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;

const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";
/// Each with the letters that its text is drawn from, beyond `LATIN` for those that start with `+`.
const LANGUAGES: [(&str, &str); 12] = [
    ("en", "+"),
    ("de", "+äöüß"),
    ("fr", "+éèàç"),
    ("es", "+ñáéó"),
    ("it", "+àèò"),
    ("pl", "+ąęłżó"),
    ("cs", "+ěščřž"),
    ("pt", "+ãõçé"),
    ("sv", "+åäö"),
    ("tr", "+ığşç"),
    ("ru", "аеорсухинтлмкв"),
    ("ja", "アイウエオカキクケコサシスセソタチツテト"),
];
/// A screen's texts: the key, the random letters, and what follows them.
const TEXTS: [(&str, usize, &str); 6] = [
    ("rows[0]", 18, "{bell}"),
    ("rows[1]", 13, "{fill}{temp}°C"),
    ("rows[2]", 10, "{fill}{mode}"),
    ("rows[3]", 19, ""),
    ("fields.mode.options.off", 6, ""),
    ("fields.mode.options.on", 8, ""),
];
const RUNS: usize = 3;

fn main() -> ExitCode {
    if let Some(layout) = std::env::var_os("LCD_BENCH_LAYOUT") {
        compile(Path::new(&layout));
        return ExitCode::SUCCESS;
    }
    let [small, large] = [200, 2000].map(|screens| {
        let layout = write_project(screens);
        let (seconds, mebibytes) =
            (0..RUNS).map(|_| measure(&layout)).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!("{screens:>4} screens in 12 languages: {seconds:.2} s, {mebibytes:.0} MiB");
        (seconds, mebibytes)
    });
    let (time, memory) = (large.0 / small.0, large.1 / small.1);
    println!("ten times the input: {time:.1} times the time, {memory:.1} times the memory");
    if small.0 < 3.0 && time <= 12.0 && (memory.is_nan() || memory <= 12.0) {
        return ExitCode::SUCCESS;
    }
    eprintln!("over the budget of 3 s, and 12 times the time and memory");
    ExitCode::FAILURE
}

/// Each run is a process of its own, so that its peak memory is its own.
fn measure(layout: &Path) -> (f64, f64) {
    let _ = std::fs::remove_file(layout.with_extension("rs"));
    let start = Instant::now();
    let output = Command::new(std::env::current_exe().unwrap())
        .env("LCD_BENCH_LAYOUT", layout)
        .output()
        .unwrap();
    let (seconds, stderr) =
        (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success(), "{stderr}");
    let kibibytes = stderr.split_whitespace().find_map(|word| word.parse::<f64>().ok());
    (seconds, kibibytes.unwrap_or(f64::NAN) / 1024.0)
}

fn compile(layout: &Path) {
    lcd_build::Builder::new(layout).output(layout.with_extension("rs")).compile().unwrap();
    // Only Linux has this.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    eprintln!("{}", status.lines().find(|line| line.starts_with("VmHWM")).unwrap_or_default());
}

fn write_project(screens: usize) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("build-time-{screens}"));
    std::fs::create_dir_all(&folder).unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    let mut texts_in = |letters: &str| -> Vec<[String; 6]> {
        let letters: Vec<char> = letters.replace('+', LATIN).chars().chain("   ".chars()).collect();
        let mut text = |(_, length, tail): (&str, usize, &str)| {
            (0..length)
                .map(|_| letters[random.usize(..letters.len())])
                .chain(tail.chars())
                .collect()
        };
        (0..screens).map(|_| TEXTS.map(&mut text)).collect()
    };

    let sources = texts_in(LANGUAGES[0].1);
    let mut catalogs = Vec::new();
    for (tag, letters) in &LANGUAGES[1..] {
        let mut catalog = String::new();
        for (screen, (ids, texts)) in sources.iter().zip(texts_in(letters)).enumerate() {
            for (((key, ..), id), text) in TEXTS.iter().zip(ids).zip(texts) {
                catalog += &format!(
                    "msgctxt \"screens.s{screen}.{key}\"\nmsgid \"{id}\"\nmsgstr \"{text}\"\n\n"
                );
            }
        }
        std::fs::write(folder.join(format!("{tag}.po")), catalog).unwrap();
        catalogs.push(format!("{tag}.po"));
    }

    let mut layout =
        format!("display.size = '20x4'\ntext.catalogs = {catalogs:?}\nglyphs.bell.icon = 'bell'\n");
    for (screen, [rows @ .., off, on]) in sources.iter().enumerate() {
        layout += &format!(
            "[screens.s{screen}]\nrows = {rows:?}\n\
             fields.temp = {{ type = 'i16', width = 5, decimals = 1 }}\n\
             fields.mode = {{ type = 'choice', options = {{ off = '{off}', on = '{on}' }} }}\n"
        );
    }
    std::fs::write(folder.join("screens.toml"), layout).unwrap();
    folder.join("screens.toml")
}
