//! The classes of a process's last build, so that a rebuild reads only the files that have changed.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use super::Class;
use super::compile::Options;
use crate::base::stamp::Stamp;

/// By the name of the file.
pub type Stamped = HashMap<String, (Stamp, Arc<Class>)>;

#[derive(Default)]
pub struct LastBuild(Mutex<(Options, Stamped)>);

impl LastBuild {
    pub(super) fn take(&self, options: &Options) -> Stamped {
        let (used, classes) = std::mem::take(&mut *self.0.lock().unwrap_or_else(PoisonError::into_inner));
        if used == *options { classes } else { Stamped::new() }
    }

    pub(super) fn keep(&self, options: &Options, classes: Stamped) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = (options.clone(), classes);
    }
}
