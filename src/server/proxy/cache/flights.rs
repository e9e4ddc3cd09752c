//! One fetch for all who want the same thing at the same time.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::sync::watch;
use tokio::time::Instant;

pub struct Flights<K, T>(Mutex<HashMap<K, Flight<T>>>);

#[derive(Clone)]
pub struct Flight<T> {
    pub start: Instant,
    result: watch::Receiver<Option<T>>,
}

pub enum Seat<K: Eq + Hash, T> {
    Pilot(Pilot<K, T>),
    Passenger(Flight<T>),
}

/// The duty to fetch. However this ends, the passengers are let go.
pub struct Pilot<K: Eq + Hash, T> {
    flights: Arc<Flights<K, T>>,
    key: K,
    result: watch::Sender<Option<T>>,
}

impl<K, T> Flights<K, T> {
    pub fn new() -> Arc<Self> {
        Arc::new(Self(Mutex::default()))
    }

    fn under_way(&self) -> MutexGuard<'_, HashMap<K, Flight<T>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<K: Clone + Eq + Hash, T: Clone> Flights<K, T> {
    pub fn join(self: &Arc<Self>, key: K) -> Seat<K, T> {
        let mut under_way = self.under_way();
        if let Some(flight) = under_way.get(&key) {
            return Seat::Passenger(flight.clone());
        }
        let (sender, result) = watch::channel(None);
        under_way.insert(key.clone(), Flight { start: Instant::now(), result });
        Seat::Pilot(Pilot { flights: Arc::clone(self), key, result: sender })
    }
}

impl<T: Clone> Flight<T> {
    pub async fn result(mut self) -> Option<T> {
        self.result.wait_for(Option::is_some).await.ok()?.clone()
    }
}

impl<K: Eq + Hash, T> Pilot<K, T> {
    pub fn land(self, result: T) {
        self.result.send_replace(Some(result));
    }
}

impl<K: Eq + Hash, T> Drop for Pilot<K, T> {
    fn drop(&mut self) {
        self.flights.under_way().remove(&self.key);
    }
}
