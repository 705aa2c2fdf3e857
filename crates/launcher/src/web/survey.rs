//! What a program's text says of the language and the libraries that it needs.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

const CPP_EXTENSIONS: [&str; 7] = ["cc", "cp", "cpp", "cxx", "c++", "C", "CPP"];
/// Emscripten's ports of SDL 2's companions. For SDL 1.2 it has them built in.
const COMPANIONS: [(&str, &str); 4] = [
    ("SDL_image.h", "--use-port=sdl2_image:formats=png,jpg,bmp,tga"),
    ("SDL_mixer.h", "--use-port=sdl2_mixer:formats=ogg"),
    ("SDL_net.h", "--use-port=sdl2_net"),
    ("SDL_ttf.h", "--use-port=sdl2_ttf"),
];

#[derive(Default)]
pub struct Survey {
    pub has_cpp: bool,
    /// The headers that it names and does not bring, whatever the conditions around them.
    headers: BTreeSet<String>,
    catches: bool,
    calls_sdl2: bool,
}

fn included(line: &str) -> Option<&str> {
    let rest = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?;
    rest.trim_start().strip_prefix(['<', '"'])?.split(['>', '"']).next()
}

impl Survey {
    pub fn of(sources: &[PathBuf], folders: &[PathBuf]) -> Self {
        let is_cpp = |path: &PathBuf| path.extension().is_some_and(|it| CPP_EXTENSIONS.iter().any(|cpp| it == *cpp));
        let mut survey = Self { has_cpp: sources.iter().any(is_cpp), ..Self::default() };
        let (mut unread, mut seen) = (sources.to_vec(), BTreeSet::new());
        while let Some(path) = unread.pop() {
            if !path.canonicalize().is_ok_and(|path| seen.insert(path)) {
                continue;
            }
            let text = fs::read(&path).unwrap_or_default();
            let places = folders.iter().map(PathBuf::as_path).chain(path.parent());
            let find = |header: &str| places.clone().map(|it: &Path| it.join(header)).find(|it| it.is_file());
            survey.read(&String::from_utf8_lossy(&text), |header| find(header).map(|it| unread.push(it)).is_some());
        }
        survey
    }

    fn read(&mut self, text: &str, mut is_own: impl FnMut(&str) -> bool) {
        self.headers.extend(text.lines().filter_map(included).filter(|it| !is_own(it)).map(String::from));
        for word in text.split(|character: char| !character.is_alphanumeric() && character != '_') {
            self.catches |= word == "catch";
            self.calls_sdl2 |= word == "SDL_CreateWindow";
        }
    }

    fn names(&self, beginning: &str) -> bool {
        self.headers.iter().any(|header| header.starts_with(beginning))
    }

    /// Whether it names a header that only Emscripten has.
    pub fn names_toolkit(&self) -> bool {
        ["SDL", "GLFW/", "GL/glfw.h", "EGL/", "AL/", "emscripten"].into_iter().any(|it| self.names(it))
    }

    /// What gives it its libraries in `emcc`.
    pub fn emcc_flags(&self) -> Vec<&'static str> {
        let is_sdl2 = self.names("SDL2/") || self.names("SDL") && !self.names("SDL/") && self.calls_sdl2;
        let has = |header: &str| self.headers.iter().any(|it| it.rsplit('/').next() == Some(header));
        let companions = COMPANIONS.map(|(header, flag)| (is_sdl2 && has(header), flag));
        let own = [
            (is_sdl2, "-sUSE_SDL=2"),
            (self.names("SDL") && !is_sdl2, "-sUSE_SDL=1"),
            (self.names("GLFW/"), "-sUSE_GLFW=3"),
            (self.names("GL/glfw.h") && !self.names("GLFW/"), "-sUSE_GLFW=2"),
            // Catching makes every call slower, so Emscripten leaves it out unless it is asked.
            (self.has_cpp && self.catches, "-fexceptions"),
        ];
        own.into_iter().chain(companions).filter_map(|(is_needed, flag)| is_needed.then_some(flag)).collect()
    }
}
