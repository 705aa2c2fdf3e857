use std::fs;
use std::path::PathBuf;

use relicgl_harness::Scratch;

use super::{FILE_NAME, Settings};
use crate::options::{ADAPTER, DELAY, FRAME, LOG_FILE, SHOW, STEREO, STRICT, SWAP_EYES};

/// A program's folder, with the user's configuration folder inside it.
struct Folders(Scratch);

impl Folders {
    fn with(beside: impl AsRef<[u8]>, users: impl AsRef<[u8]>) -> Self {
        let folders = Self(Scratch::new().unwrap());
        fs::create_dir(folders.0.join("user")).unwrap();
        fs::write(folders.0.join(FILE_NAME), beside).unwrap();
        fs::write(folders.users_file(), users).unwrap();
        folders
    }

    fn users_file(&self) -> PathBuf {
        self.0.join("user").join(FILE_NAME)
    }

    fn load(&self, program: &str) -> Settings {
        Settings::load(&self.0.join(program), Some(self.users_file()))
    }

    fn values<const N: usize>(&self, program: &str, variables: [&str; N]) -> [String; N] {
        let settings = self.load(program);
        variables.map(|variable| settings.value(variable).map_or("-".into(), |value| value.into_string().unwrap()))
    }

    fn mistakes(&self) -> Vec<String> {
        let messages = self.load("game").mistakes.into_iter().map(|(_, message)| message);
        messages.map(|message| message.split_once(FILE_NAME).unwrap().1.to_owned()).collect()
    }

    fn save(&self, variable: &str, value: &str) -> Result<PathBuf, String> {
        self.load("Game.exe").save(Some(self.users_file()), variable, value)
    }
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// Users have such files, so later releases must read this one alike.
#[test]
fn the_first_format_is_read() {
    let folders = Folders::with(include_str!("first-format.toml"), "");
    assert_eq!(folders.mistakes(), [""; 0]);
    let variables = [STEREO, SWAP_EYES, STRICT, SHOW, FRAME, DELAY, ADAPTER];
    assert_eq!(folders.values("other", variables), ["side-by-side", "1", "0", "-", "-", "-", "Radeon"]);
    assert_eq!(folders.values("glxgears", variables), ["rows", "0", "0", "planes", "30", "2.5", "-"]);
    assert_eq!(folders.values("GLQuake.EXE", variables), ["anaglyph", "1", "1", "-", "-", "-", "Radeon"]);
    assert_eq!(folders.values("My Game", [LOG_FILE]), [folders.0.join("journée.txt").to_str().unwrap()]);
}

#[test]
fn sections_win_and_then_the_file_beside_the_program() {
    let beside = "frame = 1\ndelay = 1\nadapter = 'beside'\n[game]\nframe = 2";
    let users = "frame = 3\ndelay = 3\nadapter = 'user'\nstereo = 'left'\n[game]\nframe = 4\ndelay = 4";
    let values = Folders::with(beside, users).values("game", [FRAME, DELAY, ADAPTER, STEREO]);
    assert_eq!(values, ["2", "4", "beside", "left"]);
}

#[test]
fn what_notepad_saves_reads_the_same_and_keeps_its_encoding() {
    let text = |frame: &str| format!("# café\r\nadapter = 'é'\r\n[game]\r\nframe = {frame} # late\r\n");
    let encoders: [fn(String) -> Vec<u8>; 7] = [
        |text| text.into(),
        |text| text.replace('\n', "").into(),
        |text| format!("\u{feff}{text}").into(),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf16(&text, u16::to_le_bytes),
        |text| utf16(&text, u16::to_be_bytes),
    ];
    for encode in encoders {
        let folders = Folders::with("", encode(text("7")));
        assert_eq!(folders.values("game", [ADAPTER, FRAME]), ["é", "7"]);
        assert_eq!(fs::read(folders.save(FRAME, "12").unwrap()).unwrap(), encode(text("12")));
    }
}

#[test]
fn a_code_page_is_good_enough_for_comments_only() {
    let folders = Folders::with("", b"# caf\xe9\nframe = 2\nadapter = 'caf\xe9'\n");
    assert_eq!(folders.values("game", [FRAME, ADAPTER]), ["2", "-"]);
    assert!(matches!(&folders.mistakes()[..], [it] if it.starts_with(", line 3: ") && it.contains("UTF-8")));
    assert!(folders.save(FRAME, "3").is_err());
}

#[test]
fn a_mistake_is_told_with_its_line_and_costs_only_that() {
    for (line, cause) in [
        ("stereo = rows", "quoted"),
        ("stereo = \"rows", "stereo = \"rows"),
        ("stereo = 'sideways'", "side-by-side"),
        ("stereo = true", "text in quotes"),
        ("stero = 'rows'", "no option `stero`"),
        ("swap-eyes = 'perhaps'", "true or false"),
        ("show = 'all'", "planes"),
        ("delay = -1", "seconds"),
        ("frame = 9", "duplicate"),
        (r#"log-file = "C:\Games\log.txt""#, "single quotes"),
        (r#"log-file = "C:\temp\new.txt""#, "single quotes"),
    ] {
        let folders = Folders::with(format!("frame = 2\n\n{line}\nstrict = true\n"), "stereo = 'left'");
        let mistakes = folders.mistakes();
        assert!(matches!(&mistakes[..], [it] if it.starts_with(", line 3: ") && it.contains(cause)), "{mistakes:?}");
        assert_eq!(folders.values("game", [FRAME, STRICT, STEREO, LOG_FILE]), ["2", "1", "left", "-"], "{line}");
    }
}

#[test]
fn what_stands_under_a_bad_heading_is_for_no_program() {
    let folders = Folders::with("[my game]\nframe = 2\n[game]\ndelay = 3\n", "");
    assert_eq!(folders.values("game", [FRAME, DELAY]), ["-", "3"]);
    assert_eq!(folders.mistakes().len(), 1);
}

#[test]
fn a_later_format_or_another_kind_of_file_is_neither_used_nor_changed() {
    for text in ["version = 2\nframe = 2\n".to_owned(), format!("frame = 2\n{}", "<html>\n".repeat(50))] {
        let folders = Folders::with("", &text);
        assert_eq!(folders.values("game", [FRAME]), ["-"]);
        assert!(folders.mistakes().last().unwrap().ends_with("the file is not used"));
        assert!(folders.save(FRAME, "3").is_err());
        assert_eq!(fs::read_to_string(folders.users_file()).unwrap(), text);
    }
}

#[test]
fn a_hidden_extension_is_pointed_out() {
    let folders = Folders::with("", "");
    fs::rename(folders.0.join(FILE_NAME), folders.0.join("relicgl.toml.txt")).unwrap();
    assert_eq!(folders.mistakes(), [".txt is not read: take the .txt off its name"]);
}

#[test]
fn a_saved_value_holds_at_the_next_start() {
    let folders = Folders::with("stereo = 'left'\n[game]\nframe = 1\n", "newer-option = 1\n[other]\nstrict = true\n");
    for (variable, value) in [(STEREO, "rows"), (SWAP_EYES, "1"), (FRAME, "5"), (DELAY, "0.25"), (STEREO, "right")] {
        folders.save(variable, value).unwrap();
    }
    assert!(folders.save(STEREO, "sideways").is_err());
    assert_eq!(folders.values("game", [STEREO, SWAP_EYES, FRAME, DELAY]), ["right", "1", "5", "0.25"]);
    assert_eq!(
        fs::read_to_string(folders.users_file()).unwrap(),
        "newer-option = 1\n[other]\nstrict = true\n\n[\"Game.exe\"]\ndelay = 0.25\nswap-eyes = true\nstereo = \"right\"\n"
    );
}
