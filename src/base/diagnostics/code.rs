//! The stable names of findings. `docs/diagnostics.md` explains each one.

macro_rules! codes {
    ($($variant:ident $name:literal $summary:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Code {
            $(#[doc = $summary] $variant,)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub fn summary(self) -> &'static str {
                match self {
                    $(Self::$variant => $summary,)*
                }
            }
        }
    };
}

codes! {
    Io "io" "A file or socket could not be read or written",
    Limit "limit" "The input is past a stated limit",
    BadApplication "bad-application" "The path is not an application that can be read",
    BadConfig "bad-config" "A setting cannot be used",
    BadXml "bad-xml" "An XML file is not well-formed",
    BadDescriptor "bad-descriptor" "A descriptor lacks a value, or has one that cannot be used",
    UnknownElement "unknown-element" "A descriptor has content that its format lacks",
    BadExpression "bad-expression" "A class expression is outside the supported subset of EL",
    ConflictingFeature "conflicting-feature" "A feature is defined twice, differently",
    UnknownDependency "unknown-dependency" "A feature depends on one that nothing defines",
    UnknownFeature "unknown-feature" "A partition or a command names a feature that nothing defines",
    MissingClass "missing-class" "A class is not on the classpath",
    FeatureInTwoPartitions "feature-in-two-partitions" "Two partitions list one feature",
    DuplicatePartition "duplicate-partition" "Two partitions have one name",
    FeatureCycle "feature-cycle" "Features depend on each other",
    PartitionCycle "partition-cycle" "Partitions depend on each other",
    Syntax "syntax" "A class or a page script is not a valid classic script",
    LexicalClash "lexical-clash" "A top-level let, const or class cannot share a file with another class",
    BadDist "bad-dist" "A DIST folder is damaged, or holds another program's file",
    UnorderedUse "unordered-use" "A class uses a global while loading, and nothing guarantees that it is there",
    UndeclaredDependency "undeclared-dependency" "A use of a global works only because of today's partitioning",
    ClassOrder "class-order" "A feature lists a class before one that it needs while loading",
    DuplicateGlobal "duplicate-global" "Two classes define one global",
    UndefinedGlobal "undefined-global" "A class uses, while loading, a framework global that nothing defines",
    UndefinedPageFeature "undefined-page-feature" "A page uses a feature that nothing defines",
    OverBudget "over-budget" "A partition or a page is larger than its budget",
    BadAccessLog "bad-access-log" "An access log, or some of its lines, cannot be used",
    CannotTune "cannot-tune" "There is too little to tune by",
    MissingFramework "missing-framework" "The application runs on Oracle's framework, whose jars were not found",
    AmbiguousEncoding "ambiguous-encoding" "Text in a script depends on a guess at its encoding",
    MissingScript "missing-script" "A page loads a script that is not there",
    UndefinedListener "undefined-listener" "Nothing on a page defines a client listener's method",
    DuplicateScript "duplicate-script" "A page loads one library twice",
    UnknownComponent "unknown-component" "A script looks for a component that its pages lack on the client",
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_explains_every_code() {
        let manual = include_str!("../../../docs/diagnostics.md");
        for code in super::Code::ALL {
            assert!(manual.contains(&format!("| `{}` |", code.name())), "{code:?}");
        }
    }
}
