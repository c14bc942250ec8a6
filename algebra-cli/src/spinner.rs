//! A line of progress that quick work never shows.

use std::io::{self, IsTerminal};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Draws on standard error from a thread of its own.
pub struct Spinner(Arc<Mutex<Option<Work>>>);

/// What is being done.
struct Work {
    status: String,
    began: Instant,
    /// Made once the work has taken a while. It clears its line when it is dropped.
    bar: Option<ProgressBar>,
}

impl Spinner {
    /// `None` unless standard error is a terminal.
    pub fn new() -> Option<Self> {
        if !io::stderr().is_terminal() {
            return None;
        }
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").ok()?;
        let spinner = Self(Arc::default());
        let shared = Arc::downgrade(&spinner.0);
        let paint = move || {
            while let Some(spinner) = shared.upgrade().map(Self) {
                spinner.paint(&style);
                thread::sleep(TICK);
            }
        };
        thread::Builder::new().spawn(paint).ok()?;
        Some(spinner)
    }

    /// Begins a piece of work, or says how it is going.
    pub fn set(&self, status: String) {
        match &mut *self.work() {
            Some(work) => work.status = status,
            idle => {
                *idle = Some(Work {
                    status,
                    began: Instant::now(),
                    bar: None,
                });
            }
        }
    }

    /// Ends the work. Its line is gone when this returns.
    pub fn clear(&self) {
        *self.work() = None;
    }

    fn paint(&self, style: &ProgressStyle) {
        if let Some(work) = &mut *self.work()
            && work.began.elapsed() >= DELAY
        {
            let bar = work.bar.get_or_insert_with(|| {
                ProgressBar::new_spinner()
                    .with_style(style.clone())
                    .with_elapsed(work.began.elapsed())
                    .with_finish(ProgressFinish::AndClear)
            });
            bar.set_message(work.status.clone());
            bar.tick();
        }
    }

    fn work(&self) -> MutexGuard<'_, Option<Work>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
