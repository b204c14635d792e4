//! The SWC plugin of Classwright. Its files match those of the Babel plugin; `flags` and `rules` match the runtime's.

#[cfg(feature = "swc_1_15")]
extern crate swc_core_1_15 as swc_core;

mod build;
mod check;
mod compat;
mod depth;
mod diagnostics;
mod es3;
mod flags;
mod helper_import;
mod host;
mod language;
mod links;
mod lower;
mod members;
mod names;
mod options;
mod recognise;
mod replaces;
mod rewrite;
mod rules;
mod survey;
mod syntax;

use swc_core::common::plugin::serialized::{PluginError, PluginSerializedBytes};
use swc_core::ecma::ast::Program;
use swc_core::ecma::visit::VisitMutWith;
use swc_core::plugin::errors::HANDLER;
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

use crate::options::{Options, read_options};

/// Levels of the serialized tree. A term of `a + b + ...` takes 2, and a call of `a.b().c()...` takes 5.
const MAX_DEPTH: usize = 5100;

fn fail(problem: &str) {
    HANDLER.with(|handler| handler.err(problem));
}

/// Whether a tree that is too deep to decode may hold work for the plugin.
fn may_have_work(tree: &[u8], options: &Options) -> bool {
    let mentions = |word: &str| tree.windows(word.len()).any(|window| window == word.as_bytes());
    let has_errors = options.error_classes && (mentions("Error") || mentions("Exception"));
    options.es3 || has_errors || mentions(recognise::PACKAGE) || options.replaces.iter().any(|name| mentions(name))
}

/// Gives the new program, or nothing where the old one stands, which spares encoding it again.
fn transform(tree: &[u8], metadata: &TransformPluginProgramMetadata) -> Result<Option<Program>, PluginError> {
    let config = metadata.get_transform_plugin_config();
    let Ok(options) = read_options(config.as_deref().unwrap_or("{}")).inspect_err(|problem| fail(problem)) else {
        return Ok(None);
    };
    if depth::exceeds(tree, MAX_DEPTH) {
        if may_have_work(tree, &options) {
            fail(
                "This file nests too deeply for Classwright's SWC plugin, whose limit is about 2,500 operators or 1,000 \
                 chained calls in one expression; split that expression, or move it to a file of its own [TOO_DEEP]",
            );
        }
        return Ok(None);
    }
    let decoded = PluginSerializedBytes::from_bytes(tree.to_vec()).deserialize::<Program>();
    let mismatch = "Classwright's Wasm does not match this SWC: use classwright/swc for SWC 1.16 and later, and \
                    classwright/swc-1.15 for 1.15";
    let mut program = decoded.map_err(|_| PluginError::Deserialize(mismatch.into()))?.into_inner();

    let is_changed = language::lower_language(&mut program, &options, metadata.unresolved_mark, &metadata.comments);
    if options.es3 {
        program.visit_mut_with(&mut es3::QuoteReservedNames);
    }
    Ok((is_changed || options.es3).then_some(program))
}
