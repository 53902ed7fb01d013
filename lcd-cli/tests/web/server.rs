use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpStream};
use std::process::{Child, Stdio};

use tempfile::TempDir;

use crate::{DISPLAY, between, catalog, lcdc, project, readings, save};

/// `lcdc serve` on a free port.
pub struct Server {
    process: Child,
    address: SocketAddr,
}

impl Server {
    pub fn start(folder: &TempDir) -> Self {
        let arguments = ["serve", "screens.toml", "--port", "0"];
        let mut process = lcdc(folder).args(arguments).stdout(Stdio::piped()).spawn().unwrap();
        let mut url = String::new();
        BufReader::new(process.stdout.as_mut().unwrap()).read_line(&mut url).unwrap();
        Self { process, address: between(&url, "http://", "/")[0].parse().unwrap() }
    }

    /// The status and the body of the answer.
    fn send(&self, request: &str, headers: &str, body: &[u8]) -> (u16, String) {
        let length = body.len();
        let head = format!(
            "{request} HTTP/1.1\r\n{headers}Content-Length: {length}\r\nConnection: close\r\n\r\n"
        );
        let mut stream = TcpStream::connect(self.address).unwrap();
        // A refusal may close the connection before all is sent.
        let mut answer = Vec::new();
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        let _ = stream.read_to_end(&mut answer);
        let answer = String::from_utf8(answer).unwrap();
        let Some((head, body)) = answer.split_once("\r\n\r\n") else { return (0, answer) };
        (head[9..12].parse().unwrap(), body.into())
    }

    fn ask(&self, request: &str, body: &[u8]) -> (u16, String) {
        self.send(request, &format!("Host: {}\r\n", self.address), body)
    }

    pub fn page(&self) -> String {
        let (status, html) = self.ask("GET /", b"");
        assert_eq!(status, 200, "{html}");
        html
    }

    pub fn tried(&self, text: &str, language: &str) -> String {
        let (status, html) = self.ask(&format!("POST /try?language={language}"), text.as_bytes());
        assert_eq!(status, 200, "{html}");
        html
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

const HELLO: &str = "[screens.home]\nrows = [\"Hello\"]\n";

fn layout(row: &str) -> String {
    format!("{DISPLAY}{}", HELLO.replace("Hello", row))
}

#[test]
fn it_listens_on_loopback_and_answers_only_to_local_names() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    assert_eq!(server.address.ip(), Ipv4Addr::LOCALHOST);
    for (headers, expected) in [
        ("Host: localhost:8000\r\n", 200),
        ("Host: 127.0.0.1\r\nOrigin: http://127.0.0.1\r\n", 200),
        ("", 403),
        ("Host: other.example\r\n", 403),
        ("Host: localhost.other.example:80\r\n", 403),
        ("Host: localhost:80@other.example\r\n", 403),
        ("Host: localhost\r\nHost: other.example\r\n", 403),
        ("Host: localhost\r\nOrigin: http://other.example\r\n", 403),
    ] {
        for request in ["GET /", "GET /content", "POST /try"] {
            let (status, body) = server.send(request, headers, b"");
            assert_eq!(status, expected, "{request} {headers}");
            assert!(status == 200 || !body.contains("Hello"));
        }
    }
}

#[test]
fn it_serves_no_file() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    let absolute = folder.path().join("screens.toml").display().to_string().replace(' ', "%20");
    for path in ["screens.toml", "./screens.toml", "content/../screens.toml", &absolute] {
        let answer = server.ask(&format!("GET /{}", path.replace('\\', "/")), b"");
        assert_eq!(answer, (404, "there is no such page\n".into()));
    }
}

#[test]
fn bad_requests_are_refused_and_it_goes_on() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    assert_eq!(server.ask("POST /try", &[b'a'; 4096]).0, 200);
    assert_eq!(server.ask("POST /try", &[b'a'; 4097]).0, 413);
    assert_eq!(server.ask("POST /try", b"\xFF").0, 400);
    let padded = format!("Host: localhost\r\nPadding: {}\r\n", "a".repeat(200_000));
    assert!(matches!(server.send("GET /", &padded, b"").0, 431 | 0));
    let _idle = TcpStream::connect(server.address).unwrap();
    assert_eq!(readings(&server.page()), ["Hello"]);
}

#[test]
fn a_port_that_is_taken_is_an_error() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    let port = server.address.port().to_string();
    let output = lcdc(&folder).args(["serve", "screens.toml", "--port", &port]).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains(&format!("port {port}")));
}

#[test]
fn a_flood_is_counted_as_far_as_it_was_checked() {
    let strings: String = (0..1500).map(|index| format!("s{index} = '漢'\n")).collect();
    let folder = project(&format!("[strings]\n{strings}"));
    let page = Server::start(&folder).page();
    assert!(page.contains(">at least 1001 errors<"));
    assert!(page.contains("no room for at least 1 more problem."));
}

#[test]
fn content_is_sent_only_after_a_save() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    let page = server.page();
    let request = format!("GET /content?unless={}", between(&page, "data-version=\"", "\"")[0]);
    assert_eq!(server.ask(&request, b"").0, 204);

    // The same length and the same time, as on a file system with a coarse clock.
    let path = folder.path().join("screens.toml");
    let modified = path.metadata().unwrap().modified().unwrap();
    save(&folder, "screens.toml", &layout("Howdy"));
    std::fs::File::options().write(true).open(&path).unwrap().set_modified(modified).unwrap();
    assert_eq!(readings(&server.ask(&request, b"").1), ["Howdy"]);

    save(&folder, "screens.toml.new", &layout("Renamed"));
    std::fs::rename(folder.path().join("screens.toml.new"), path).unwrap();
    assert_eq!(readings(&server.ask(&request, b"").1), ["Renamed"]);
}

#[test]
fn a_catalog_that_appears_later_is_followed() {
    let folder = project(&format!("[text]\ncatalogs = [\"i18n/de.po\"]\n{HELLO}"));
    let server = Server::start(&folder);
    assert!(server.page().contains("does not exist"));
    for german in ["Hallo", "Servus"] {
        save(&folder, "i18n/de.po", &catalog("Hello", german));
        assert_eq!(readings(&server.page()), ["Hello", german]);
    }
}

#[test]
fn the_last_drawing_stays_while_the_layout_is_broken_or_gone() {
    let folder = project(HELLO);
    let server = Server::start(&folder);
    let state = || {
        let page = server.page();
        (readings(&page).concat(), page.contains("id=\"stale\""), page.contains("<b>error["))
    };
    assert_eq!(state(), ("Hello".into(), false, false));
    save(&folder, "screens.toml", "[display");
    assert_eq!(state(), ("Hello".into(), true, true));
    assert_eq!(readings(&server.tried("Still", "en")), ["Still"]);
    std::fs::remove_file(folder.path().join("screens.toml")).unwrap();
    assert_eq!(state(), ("Hello".into(), true, true));
    save(&folder, "screens.toml", &layout("Mended"));
    assert_eq!(state(), ("Mended".into(), false, false));
}

#[test]
fn a_text_is_tried_with_the_layouts_glyphs_and_replacements() {
    let folder = project(
        r#"
        [text]
        catalogs = ["de.po"]
        replace = { "&" = { de = "und" } }
        [glyphs]
        snow = { art = ["..#..", ".###.", "..#.."], char = "☃" }
        [screens.home]
        rows = ["Hello", "This one is far too wide"]
        "#,
    );
    save(&folder, "de.po", &catalog("Hello", "Hallo"));
    let server = Server::start(&folder);
    let html = server.tried("ガス☃", "en");
    assert!(html.contains("<code>B6 DE BD 00</code>") && html.contains("4 cells · 1 of 8 slots"));
    assert!(!html.contains("<details"), "{html}");
    assert_eq!(readings(&server.tried("A&B", "de")), ["AundB"]);
    assert!(server.tried("Seventeen cells!!", "en").contains("1 cell more than a row of 16"));
    assert!(server.tried("🦀", "en").contains("<b>error["));
}
