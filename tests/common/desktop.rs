//! A display of the test's own, and the game in a window on it.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::Value;

use super::{game, succeeds};

const PATIENCE: Duration = Duration::from_secs(120);

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        // Xvfb removes its socket only if it is asked politely to end.
        if matches!(self.0.try_wait(), Ok(None)) {
            let _ = Command::new("sh").args(["-c", &format!("kill {}", self.0.id())]).output();
        }
        let _ = self.0.wait();
    }
}

pub struct Desktop {
    pub display: String,
    _server: Running,
    /// A lock that is held for the whole test, since two games at once would halve each one's frame rate.
    _turn: MutexGuard<'static, ()>,
}

impl Desktop {
    pub fn new() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let mut server = Command::new("Xvfb");
        server.args([
            "-displayfd",
            "1",
            "-noreset",
            "-nolisten",
            "tcp",
            "-screen",
            "0",
            "1024x768x24",
        ]);
        let mut server = server
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("scripts/test installs Xvfb");
        let number = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { display: format!(":{number}"), _server: Running(server), _turn: turn }
    }

    pub fn game(&self, home: &Path) -> Command {
        let mut command = game(home);
        command.env("DISPLAY", &self.display);
        command
    }

    /// Runs another program on this display, and returns what it prints.
    #[track_caller]
    pub fn run(&self, line: &str) -> String {
        let mut words = line.split_whitespace();
        succeeds(Command::new(words.next().unwrap()).env("DISPLAY", &self.display).args(words))
    }

    pub fn play(&self, home: &Path, arguments: &str) -> Player<'_> {
        let mut command = self.game(home);
        command.args(arguments.split_whitespace()).args(["--quality", "low"]);
        self.start(command)
    }

    /// Starts the game, and waits for its first frame.
    pub fn start(&self, mut command: Command) -> Player<'_> {
        let mut child = command.args(["--events", "-"]).stdout(Stdio::piped()).spawn().unwrap();
        let (lines, (sender, events)) =
            (BufReader::new(child.stdout.take().unwrap()).lines(), channel());
        std::thread::spawn(move || {
            lines.map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        let player = Player { desktop: self, events, game: Running(child) };
        player.wait_for("ready");
        player.xdotool("search --name Riddle windowfocus --sync");
        player
    }
}

pub struct Player<'a> {
    desktop: &'a Desktop,
    events: Receiver<String>,
    game: Running,
}

impl Player<'_> {
    pub fn xdotool(&self, words: &str) {
        self.desktop.run(&format!("xdotool {words}"));
    }

    #[track_caller]
    pub fn wait_for(&self, name: &str) -> Value {
        loop {
            let line = self
                .events
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("no {name} event came"));
            let event: Value = serde_json::from_str(&line).unwrap();
            if event["event"] == name {
                return event;
            }
        }
    }

    /// Sends the game the signal of this name.
    pub fn signal(&self, name: &str) {
        succeeds(Command::new("sh").args(["-c", &format!("kill -{name} {}", self.game.0.id())]));
    }

    pub fn exits_happily(mut self) -> bool {
        while self.events.recv_timeout(PATIENCE).is_ok() {}
        std::thread::sleep(Duration::from_millis(500));
        self.game.0.try_wait().unwrap().is_some_and(|status| status.success())
    }

    /// Presses `keys`, and waits for the event that they should bring.
    #[track_caller]
    pub fn press(&self, keys: &str, name: &str) -> Value {
        self.xdotool(&format!("key {keys}"));
        self.wait_for(name)
    }
}
