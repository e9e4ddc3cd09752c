//! Accepts connections up to a limit, survives running out of file descriptors, and drains when told to.

use std::io::{self, Read, Write};
use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::sync::watch;
use tokio::time::{sleep, timeout};

use super::connection::Connections;

const BACKLOG: u32 = 4096;
pub const DRAIN_TIME: Duration = Duration::from_secs(30);
const REFUSAL: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nconnection: close\r\ncontent-length: 0\r\nretry-after: 1\r\n\r\n";

pub fn bind(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // On Windows this option would let another process take the port over.
    socket.set_reuseaddr(cfg!(unix))?;
    // Finds the peer of a quiet WebSocket that has vanished.
    socket.set_keepalive(true)?;
    socket.bind(address)?;
    socket.listen(BACKLOG)
}

/// Raises the limit on file descriptors, and sets a part of them aside for large bodies. Call it before loading any.
pub fn claim_descriptors() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
        let maximum = getrlimit(Resource::Nofile).maximum;
        let _ = setrlimit(Resource::Nofile, Rlimit { current: maximum, maximum });
        super::zero_copy::allow(getrlimit(Resource::Nofile).current.unwrap_or(u64::MAX).min(1 << 16) / 4);
    }
}

/// Serves until `stop` ends, and then until the open requests are answered.
pub async fn run(listener: TcpListener, connections: Connections, stop: impl Future<Output = ()>) {
    let connections = Arc::new(connections);
    let metrics = &connections.handler.metrics;
    let (drain, draining) = watch::channel(());
    // Each connection of this port holds one.
    let open = || Arc::strong_count(&connections) as u64 - 1;
    let mut stop = pin!(stop);
    // Given up when descriptors run out, so that a waiting client can still be accepted and told so.
    let mut spare = TcpSocket::new_v4().ok();
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => break,
        };
        match accepted {
            Ok((stream, client)) if open() < connections.limits.connections => {
                metrics.connections_opened.add(1);
                tokio::spawn(Arc::clone(&connections).serve(stream, client.ip(), draining.clone()));
            }
            Ok((stream, _)) => {
                metrics.connections_refused.add(1);
                refuse(stream);
            }
            Err(error) if matches!(error.kind(), io::ErrorKind::ConnectionAborted | io::ErrorKind::ConnectionReset) => {
            }
            Err(_) => {
                drop(spare.take());
                match timeout(Duration::ZERO, listener.accept()).await {
                    Ok(Ok((stream, _))) => {
                        metrics.connections_refused.add(1);
                        refuse(stream);
                    }
                    _ => sleep(Duration::from_millis(10)).await,
                }
                spare = TcpSocket::new_v4().ok();
            }
        }
    }
    drop(listener);
    drain.send_replace(());
    let all_closed = async {
        while open() > 0 {
            sleep(Duration::from_millis(10)).await;
        }
    };
    if timeout(DRAIN_TIME, all_closed).await.is_err() {
        tracing::warn!("stopping with {} connections still open", open());
    }
}

fn refuse(stream: TcpStream) {
    if let Ok(mut stream) = stream.into_std() {
        let _ = stream.write(REFUSAL);
        // Closing with a request unread would reset the connection and could lose the answer.
        let _ = stream.read(&mut [0; 4096]);
    }
}
