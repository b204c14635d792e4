use swc_core::common::Mark;
use swc_core::common::comments::Comments;

use crate::options::Options;

/// What the host says about the file, besides its tree.
pub struct File<'a> {
    /// Empty if the host gave none.
    pub name: &'a str,
    pub options: &'a Options,
    /// The mark of the names that the file does not declare.
    pub unresolved: Mark,
    pub comments: &'a dyn Comments,
}
