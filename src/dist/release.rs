//! A build in memory and ready to serve, whether it came from a DIST or straight from an application.

use std::collections::{BTreeMap, HashMap};
use std::time::SystemTime;

use bytes::Bytes;

use super::manifest::Manifest;
use crate::base::digest::Digest;
use crate::bundle::{Asset, Bundle, PartitionFile};
use crate::classpath::path::file_name;

#[derive(Clone)]
pub struct Release {
    pub manifest: Manifest,
    /// The partition files of this build and of the retained ones, by URL path.
    pub files: HashMap<String, ReleasedFile>,
    pub resources: BTreeMap<String, Asset>,
    pub built: SystemTime,
}

#[derive(Clone)]
pub struct ReleasedFile {
    pub asset: Asset,
    pub source_map: Option<Bytes>,
    pub licences: Option<Bytes>,
    /// Each with the digest of the earlier version that it starts from.
    pub deltas: Vec<(Digest, Bytes)>,
}

impl Release {
    /// `previous` lends the files that open pages may still ask for.
    pub fn of(bundle: &Bundle, previous: Option<&Self>, with_source_maps: bool) -> Self {
        let mut manifest = Manifest::describe(bundle);
        let mut files = HashMap::new();
        if let Some(previous) = previous {
            manifest.retain_from(&previous.manifest, super::BUILDS_KEPT);
            let retained = manifest.retained.iter().flatten();
            files.extend(retained.filter_map(|old| Some((old.url.clone(), previous.files.get(&old.url)?.clone()))));
        }
        let release = |file: &PartitionFile| ReleasedFile {
            asset: file.asset.clone(),
            source_map: (with_source_maps || manifest.debug)
                .then(|| file.joined.source_map(file_name(&file.url)).into()),
            licences: file.joined.licences().map(Bytes::from),
            deltas: vec![],
        };
        files.extend(bundle.files().map(|(_, file)| (file.url.clone(), release(file))));
        Self { manifest, files, resources: bundle.resources.clone(), built: SystemTime::now() }
    }
}
