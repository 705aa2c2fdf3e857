//! Where an option's value comes from: its variable, or else a `relicgl.toml` beside the program or in the user's
//! configuration folder. The files are read once.

mod document;
mod encoding;
#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fs, io};

use self::document::Document;
use self::encoding::Encoding;
use crate::options;

const FILE_NAME: &str = "relicgl.toml";
/// No settings file is larger.
const MOST_BYTES: u64 = 1 << 20;

/// The files' settings for one program.
struct Settings {
    program: String,
    /// The one beside the program comes first.
    files: Vec<(PathBuf, Document)>,
    /// Each with the file that it is in.
    mistakes: Vec<(PathBuf, String)>,
}

static SETTINGS: LazyLock<Settings> =
    LazyLock::new(|| Settings::load(&env::current_exe().unwrap_or_default(), users_file()));

impl Settings {
    fn load(program: &Path, users_file: Option<PathBuf>) -> Self {
        let name = program.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let mut settings = Self { program: name, files: Vec::new(), mistakes: Vec::new() };
        let beside = program.parent().map(|folder| folder.join(FILE_NAME));
        for path in beside.filter(|path| Some(path) != users_file.as_ref()).into_iter().chain(users_file) {
            let mut note = |text: String| settings.mistakes.push((path.clone(), format!("{}{text}", path.display())));
            match read(&path) {
                Ok(Some((text, _))) => {
                    let document = Document::parse(&text);
                    document.mistakes.iter().for_each(|(line, mistake)| note(format!(", line {line}: {mistake}")));
                    settings.files.push((path, document));
                }
                // Notepad adds that, and Explorer hides it.
                Ok(None) if path.with_extension("toml.txt").exists() => {
                    note(".txt is not read: take the .txt off its name".to_owned());
                }
                Ok(None) => {}
                Err(error) => note(format!(" cannot be read: {error}")),
            }
        }
        settings
    }

    /// A program's section wins over what is said for all programs, in whichever file.
    fn find(&self, variable: &str) -> Option<(&Path, &document::Entry)> {
        [Some(&*self.program), None].into_iter().find_map(|section| {
            self.files.iter().find_map(|(path, document)| Some((&**path, document.get(section, variable)?)))
        })
    }

    fn value(&self, variable: &str) -> Option<OsString> {
        let (file, entry) = self.find(variable).filter(|(_, entry)| !entry.value.is_empty())?;
        Some(match entry.option.kind {
            options::Kind::File => file.parent()?.join(&entry.value).into(),
            _ => entry.value.clone().into(),
        })
    }

    fn save(&self, users_file: Option<PathBuf>, variable: &str, value: &str) -> Result<PathBuf, String> {
        let option = options::ALL.iter().find(|option| option.variable == variable).ok_or("there is no such option")?;
        // A value in the user's file would lose against this one.
        let holder = self.find(variable).filter(|(_, entry)| entry.section.is_some()).map(|(path, _)| path.to_owned());
        let path = holder.or(users_file).ok_or("the user has no configuration folder")?;
        let failed = |cause: &dyn std::fmt::Display| format!("cannot change {}: {cause}", path.display());
        let (text, encoding) = read(&path).map_err(|error| failed(&error))?.unwrap_or_default();
        let text = document::with_value(&text, &self.program, option, value).map_err(|error| failed(&error))?;
        let bytes = encoding.encode(&text).ok_or_else(|| failed(&"it is neither UTF-8 nor UTF-16"))?;
        replace(&path, &bytes).map_err(|error| failed(&error))?;
        Ok(path)
    }
}

fn users_file() -> Option<PathBuf> {
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let in_home = if cfg!(target_os = "macos") { "Library/Application Support" } else { ".config" };
    let configuration = match cfg!(windows) {
        true => folder("APPDATA"),
        false => folder("XDG_CONFIG_HOME").or_else(|| Some(folder("HOME")?.join(in_home))),
    };
    Some(configuration?.join("relicgl").join(FILE_NAME))
}

fn read(path: &Path) -> io::Result<Option<(String, Encoding)>> {
    match fs::metadata(path) {
        // Opening a pipe could wait for ever.
        Ok(file) if !file.is_file() || file.len() > MOST_BYTES => Err(io::Error::other("it is no file of up to 1 MiB")),
        Ok(_) => Ok(Some(Encoding::decode(&fs::read(path)?))),
        // There is no file, or no way into its folder.
        Err(_) => Ok(None),
    }
}

/// Leaves the old file or the new one, whenever the process ends. A link to the file stays a link.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    path.parent().map(fs::create_dir_all).transpose()?;
    let partial = path.with_extension(format!("{}.partial", std::process::id()));
    let write = || {
        fs::write(&partial, bytes)?;
        fs::metadata(&path).ok().map(|old| fs::set_permissions(&partial, old.permissions())).transpose()?;
        fs::rename(&partial, &path)
    };
    write().inspect_err(|_| _ = fs::remove_file(&partial))
}

fn value(variable: &str) -> Option<OsString> {
    env::var_os(variable).filter(|value| !value.is_empty()).or_else(|| SETTINGS.value(variable))
}

/// An option's value, unless it is unset or empty. A switch in a file gives `1` or `0`.
pub fn setting(variable: &str) -> Option<String> {
    value(variable)?.into_string().ok()
}

/// The value of an option that names a file.
pub(crate) fn file(variable: &str) -> Option<PathBuf> {
    std::path::absolute(value(variable)?).ok()
}

/// What is wrong in the files: each file with a message that names it and the line.
pub fn mistakes() -> impl Iterator<Item = (&'static Path, &'static str)> {
    SETTINGS.mistakes.iter().map(|(file, message)| (&**file, &**message))
}

/// Stores a value, as its variable would have it, for this program's later runs. Says in which file.
///
/// The rest of that file stays as it is, with its comments and its encoding.
pub fn save(variable: &str, value: &str) -> Result<PathBuf, String> {
    static TURN: crate::guest::PerProcess<parking_lot::Mutex<()>> = crate::guest::PerProcess::new();
    let _turn = TURN.lock();
    SETTINGS.save(users_file(), variable, value)
}
