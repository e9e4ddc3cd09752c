//! SIGHUP reloads. SIGTERM and Ctrl-C drain, and a second one ends the process at once.
//!
//! They are heard on a thread of their own, from before the first build, so nothing that blocks can delay them.

use std::io;
use std::sync::mpsc::Sender;
use std::time::Duration;

use tokio::sync::{mpsc, oneshot};

/// Until this is armed there is nothing to drain, and a request to stop ends the process.
pub struct Stop(oneshot::Sender<oneshot::Sender<()>>);

impl Stop {
    /// Gives a future that ends at the first request to stop.
    pub fn arm(self) -> impl Future<Output = ()> {
        let (stop, stopped) = oneshot::channel();
        let _ = self.0.send(stop);
        async { drop(stopped.await) }
    }
}

/// After a request to stop, the process ends within `longest_stop`, even if its stderr is blocked.
pub fn listen(reload: Sender<()>, longest_stop: Duration) -> io::Result<Stop> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let (stop, mut stops) = mpsc::unbounded_channel();
    runtime.block_on(async { install(reload, stop) })?;
    let (arm, mut armed) = oneshot::channel::<oneshot::Sender<()>>();
    let watch = async move {
        stops.recv().await;
        let Ok(drain) = armed.try_recv() else { return 0 };
        let _ = drain.send(());
        let _ = tokio::time::timeout(longest_stop, stops.recv()).await;
        1
    };
    std::thread::Builder::new().name("signals".into()).spawn(move || std::process::exit(runtime.block_on(watch)))?;
    Ok(Stop(arm))
}

#[cfg(unix)]
fn install(reload: Sender<()>, stop: mpsc::UnboundedSender<()>) -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut hangup, mut terminate, mut interrupt) =
        (signal(SignalKind::hangup())?, signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    tokio::spawn(async move {
        loop {
            let _ = tokio::select! {
                _ = hangup.recv() => reload.send(()).ok(),
                _ = terminate.recv() => stop.send(()).ok(),
                _ = interrupt.recv() => stop.send(()).ok(),
            };
        }
    });
    Ok(())
}

#[cfg(windows)]
fn install(_: Sender<()>, stop: mpsc::UnboundedSender<()>) -> io::Result<()> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    tokio::spawn(async move { while interrupt.recv().await.is_some() && stop.send(()).is_ok() {} });
    Ok(())
}
