//! Each folder under `cases` goes through both fronts, and must give its `expected.txt`.

use std::fs;

use crate::package::{Front, Package, checkout};

struct Case {
    name: String,
    expected: String,
}

/// Copies the cases of one kind into the package, and gives it a build script if it needs one.
fn install(kind: &str, front: Front) -> (Package, Vec<Case>) {
    let package = Package::new(&format!("{kind}-{front:?}").to_lowercase());
    let (mut cases, mut calls) = (Vec::new(), String::new());
    for folder in fs::read_dir(checkout().join("tests/cases").join(kind)).unwrap() {
        let folder = folder.unwrap();
        let name = folder.file_name().into_string().unwrap();
        for file in fs::read_dir(folder.path()).unwrap().map(Result::unwrap) {
            package.write(
                &format!("{name}/{}", file.file_name().display()),
                fs::read(file.path()).unwrap(),
            );
        }
        calls += &format!(
            "lcd_build::Builder::new(\"{name}/screens.toml\").output(\"{name}.rs\").compile(),"
        );
        cases.push(Case {
            name,
            expected: fs::read_to_string(folder.path().join("expected.txt")).unwrap(),
        });
    }
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    if front == Front::BuildScript {
        let script = "let errors: Vec<_> = results.into_iter().filter_map(Result::err).collect();
                      errors.iter().for_each(|error| eprintln!(\"{error}\"));
                      std::process::exit(errors.len() as i32)";
        package.write("build.rs", format!("fn main() {{ let results = [{calls}]; {script} }}"));
    }
    (package, cases)
}

fn module(case: &Case, front: Front) -> String {
    format!("mod ui {{ {} }}", front.module(&format!("{}/screens.toml", case.name), &case.name))
}

#[test]
fn good_layouts_show_the_same_glass_without_a_warning() {
    for front in Front::BOTH {
        let (package, cases) = install("shown", front);
        let show = |case: &Case| {
            format!(
                r#"{{
                    {}
                    let sim = Sim::new(Module::JH162A);
                    let i2c = sim.pcf8574(0x27, PinMap::COMMON, 100);
                    let mut lcd = ui::Lcd::new(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), sim.delay());
                    let screens: &[&dyn lcd_runtime::Screen<ui::Layout>] = &include!("../{}/show.rs");
                    for language in ui::Language::ALL {{
                        println!("{{}}", language.tag());
                        lcd.set_language(language);
                        for screen in screens {{
                            lcd.show(*screen).unwrap();
                            sim.rows().iter().for_each(|row| println!("|{{row}}|"));
                        }}
                    }}
                    sim.assert_no_violations();
                }}"#,
                module(case, front),
                case.name
            )
        };
        let head = "#![deny(warnings)] #![forbid(unsafe_code)]
                    use lcd_runtime::bus::{I2cSpeed, Pcf8574};
                    use lcd_sim::{Module, PinMap, Sim};";
        package.write(
            "src/main.rs",
            format!("{head} fn main() {{ {} }}", cases.iter().map(show).collect::<String>()),
        );
        let run = package.run(&["run"]);
        assert_eq!(
            run.stdout,
            cases.iter().map(|case| &*case.expected).collect::<String>(),
            "{front:?}"
        );
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    }
}

#[test]
fn bad_layouts_fail_with_the_same_diagnostics() {
    for front in Front::BOTH {
        let (package, cases) = install("refused", front);
        let blocks: String =
            cases.iter().map(|case| format!("{{ {} }}", module(case, front))).collect();
        package.write("src/main.rs", format!("fn main() {{ {blocks} }}"));
        let run = package.cargo(&["build"]);
        assert!(!run.success && !run.stderr.contains("error[E"), "{}", run.stderr);
        cases.iter().for_each(|case| run.assert_shows(&case.expected, &package));
    }
}

#[test]
fn a_warning_is_shown_and_fails_only_a_build_that_denies_it() {
    for front in Front::BOTH {
        let package = Package::new(&format!("warned-{front:?}").to_lowercase());
        package.write(
            "a.toml",
            "display.size = '16x2'\nscreens.a.rows = ['Hello', { en = 'x', de = 'y' }]",
        );
        let build = |method: &str, option: &str| {
            let mut module = front.module("a.toml", "a");
            match front {
                Front::Macro => module = module.replace(");", &format!(", {option});")),
                Front::BuildScript => package.write(
                    "build.rs",
                    format!("fn main() {{ lcd_build::Builder::new(\"a.toml\").{method}.compile().unwrap(); }}"),
                ),
            }
            let main = "fn main() { print!(\"{:?}\", ui::Language::ALL) }";
            package
                .write("src/main.rs", format!("#![deny(warnings)] mod ui {{ {module} }} {main}"));
            package.cargo(&["run"])
        };
        let warned = build("deny_warnings(false)", "deny_warnings = false");
        assert!(
            warned.success && warned.stderr.contains("German lacks 1 of 1 text"),
            "{}",
            warned.stderr
        );
        let denied = build("deny_warnings(true)", "deny_warnings = true");
        assert!(
            !denied.success && denied.stderr.contains("error[untranslated]"),
            "{}",
            denied.stderr
        );
        assert_eq!(build("languages([\"de\"])", "languages = [\"de\"]").stdout, "[De]");
    }
}
