//! A server for trying a site: one folder, to this machine alone.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result};

const LONGEST_REQUEST: u64 = 64 << 10;

/// Runs until the process is ended.
pub fn serve(folder: &Path, port: u16) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = listener.with_context(|| format!("cannot serve on port {port}; choose another with --port"))?;
    let root = folder.canonicalize()?;
    println!("Serving {} at http://{}/", folder.display(), listener.local_addr()?);
    for stream in listener.incoming().flatten() {
        let root = root.clone();
        // A browser opens connections that it never uses, and hangs up as it likes.
        thread::spawn(move || _ = respond(&stream, &root));
    }
    Ok(())
}

fn respond(mut stream: &TcpStream, root: &Path) -> io::Result<()> {
    stream.set_read_timeout(Some(Duration::from_secs(30)))?;
    let lines = BufReader::new(stream.take(LONGEST_REQUEST)).lines();
    let lines = lines.take_while(|line| !line.as_ref().is_ok_and(String::is_empty)).collect::<io::Result<Vec<_>>>()?;
    let mut words = lines.first().into_iter().flat_map(|line| line.split(' '));
    let (method, target) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());

    let refusal = |status: &'static str| (status, "text/plain", status.as_bytes().to_vec());
    let read = |path: PathBuf| Some(("200 OK", media_type(&path), fs::read(&path).ok()?));
    let (status, kind, body) = match method {
        _ if !lines.iter().any(|line| is_local_host(line)) => refusal("403 Forbidden"),
        "GET" | "HEAD" => locate(root, target).and_then(read).unwrap_or_else(|| refusal("404 Not Found")),
        _ => refusal("405 Method Not Allowed"),
    };
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {}\r\nCache-Control: no-cache\r\n\
         Connection: close\r\n\r\n",
        body.len()
    );
    stream.write_all(&[head.as_bytes(), if method == "HEAD" { &[] } else { &body }].concat())
}

/// Another site can point a name of its own at this machine, to read what is served here.
fn is_local_host(header: &str) -> bool {
    let mut parts = header.split(':').map(|part| part.trim().to_ascii_lowercase());
    parts.next().as_deref() == Some("host") && matches!(parts.next().as_deref(), Some("localhost" | "127.0.0.1"))
}

/// The file that a request names, if it is inside the root and not hidden. A site's own names need no escapes.
fn locate(root: &Path, target: &str) -> Option<PathBuf> {
    let path = target.split('?').next().filter(|path| !path.contains("/."))?;
    let path = root.join(path.trim_start_matches('/')).join(if path.ends_with('/') { "index.html" } else { "." });
    path.components().collect::<PathBuf>().canonicalize().ok().filter(|path| path.starts_with(root))
}

fn media_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("wasm") => "application/wasm",
        Some("txt" | "c") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}
