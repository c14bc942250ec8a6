//! A line of progress that a quick command never shows.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Draws on standard error from a thread of its own, and clears its line when it is dropped.
pub struct Spinner {
    bar: ProgressBar,
    stop: Sender<()>,
    painter: Option<JoinHandle<()>>,
}

impl Spinner {
    /// `None` unless standard error is a terminal.
    pub fn start() -> Option<Self> {
        if !io::stderr().is_terminal() {
            return None;
        }
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").ok()?;
        let bar = ProgressBar::hidden().with_style(style);
        let (stop, stopped) = mpsc::channel();
        let painted = bar.clone();
        let paint = move || {
            let outlasts = |time| stopped.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if outlasts(DELAY) {
                painted.set_draw_target(ProgressDrawTarget::stderr());
                while outlasts(TICK) {
                    painted.tick();
                }
            }
            painted.finish_and_clear();
        };
        let painter = Some(thread::Builder::new().spawn(paint).ok()?);
        Some(Self { bar, stop, painter })
    }

    pub fn set(&self, status: String) {
        self.bar.set_message(status);
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        let _ = self.stop.send(());
        let _ = self.painter.take().map(JoinHandle::join);
    }
}
