//! Runs a test again in a process of its own.

use std::process::Command;

const IS_CHILD: &str = "LCD_TEST_CHILD";

/// Runs `body` under a memory cap of 1 GiB, where there is one, and gives what it printed.
/// In the process that runs it, this gives None.
pub fn capped(body: impl FnOnce()) -> Option<String> {
    if std::env::var_os(IS_CHILD).is_some() {
        body();
        return None;
    }
    let tests = std::env::current_exe().unwrap();
    let mut command = Command::new(&tests);
    if cfg!(target_os = "linux") {
        command = Command::new("sh");
        command.args(["-c", "ulimit -v 1048576 && exec \"$@\"", "sh"]).arg(&tests);
    }
    let thread = std::thread::current();
    command.args([thread.name().unwrap(), "--exact", "--nocapture"]).env(IS_CHILD, "");
    let output = command.output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    assert!(stdout.contains(" 1 passed"), "{stdout}{}", String::from_utf8_lossy(&output.stderr));
    Some(stdout)
}
