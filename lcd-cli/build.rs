//! Records where `cargo install --git` fetched these sources, for `lcdc new` to depend on.
//!
//! Cargo checks them out in `git/checkouts/REPOSITORY/COMMIT`, which it may delete later. It tells
//! a build script nothing of the URL, but Git notes that in `git/db/REPOSITORY/FETCH_HEAD`.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let Some(checkout) = package.parent().filter(|root| root.join(".cargo-ok").exists()) else {
        return;
    };
    // With no URL, the checkout is still not one to depend on.
    let (url, commit) = url(checkout).zip(commit(checkout)).unwrap_or_default();
    println!("cargo::rustc-env=LCDC_GIT_URL={url}");
    println!("cargo::rustc-env=LCDC_GIT_COMMIT={commit}");
}

fn url(checkout: &Path) -> Option<String> {
    let repository = checkout.parent()?;
    let database = repository.parent()?.with_file_name("db").join(repository.file_name()?);
    let fetched = read_to_string(database.join("FETCH_HEAD")).ok()?;
    // A line ends in `URL`, or in `branch 'main' of URL`.
    let description = fetched.lines().next()?.rsplit('\t').next()?;
    let url = description.split_once("' of ").map_or(description, |(_, url)| url);
    let (scheme, rest) = url.split_once("://")?;
    // A token must not end up in other people's manifests. SSH needs its user name.
    let host_end = rest.find('/').unwrap_or(rest.len());
    let user_end = rest[..host_end].rfind('@').filter(|_| scheme != "ssh");
    Some(format!("{scheme}://{}", &rest[user_end.map_or(0, |at| at + 1)..]))
}

fn commit(checkout: &Path) -> Option<String> {
    let read = |name: &str| read_to_string(checkout.join(".git").join(name)).ok();
    let full = read("HEAD").and_then(|head| match head.strip_prefix("ref: ") {
        Some(branch) => read(branch.trim()),
        None => Some(head),
    });
    let short = checkout.file_name()?.to_str()?;
    Some(full.as_deref().filter(|full| full.starts_with(short)).unwrap_or(short).trim().into())
}
