use serde_json::json;

use crate::project::{Project, Run, real_layouts};

/// For each layout, whether Python's jsonschema takes it.
fn verdicts(layouts: &[String]) -> Vec<bool> {
    const SCRIPT: &str = "
import json, jsonschema, sys, tomllib
schema = json.load(open('schema.json'))
jsonschema.Draft7Validator.check_schema(schema)
for layout in sys.argv[1:]:
    print(jsonschema.Draft7Validator(schema).is_valid(tomllib.loads(layout)))
";
    let project = Project::empty();
    project.lcdc("schema -o schema.json").ok();
    let printed = Run::of(project.command("python3", "-c").arg(SCRIPT).args(layouts)).ok();
    printed.lines().map(|line| line == "True").collect()
}

#[test]
fn the_schema_offers_words_and_explains_keys() {
    let schema = Project::empty().lcdc("schema").json();
    let rom = &schema["properties"]["display"]["properties"]["rom"];
    assert_eq!(rom["anyOf"][0]["enum"], json!(["a00", "a02", "st7036-0a"]));
    assert_eq!(rom["description"], "The character ROM.");
}

#[test]
#[ignore = "needs Python's jsonschema"]
fn the_schema_takes_real_layouts() {
    let paths = real_layouts();
    let mut layouts: Vec<_> =
        paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    layouts.push("display = { module = 'Displaytech 162J', rom = 'A02' }".into());
    assert_eq!(verdicts(&layouts), vec![true; layouts.len()], "{paths:#?}");
}

#[test]
#[ignore = "needs Python's jsonschema"]
fn the_schema_refuses_what_the_compiler_does() {
    let field = "display.size = '8x2'\n[screens.a]\nrows = ['{b}']\nfields.b =";
    let layouts = [
        "screens.a.rows = []".into(),
        "display.modul = 'jh162a'".into(),
        "display.module = 'jh163a'".into(),
        "display.size = '8x2'\nscreens.a.rows = 'a'".into(),
        format!("{field} {{ type = 'u9' }}"),
        format!("{field} {{ type = 'u8', width = 0 }}"),
        format!("{field} {{ type = 'bar', width = 3, decimals = 1 }}"),
    ];
    assert_eq!(verdicts(&layouts), [false; 7]);
    for layout in layouts {
        assert_eq!(Project::new(&layout).lcdc("check screens.toml").status, 1, "{layout}");
    }
}
