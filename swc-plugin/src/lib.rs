//! The SWC plugin of Classwright. Its files match those of the Babel plugin; `flags` and `rules` match the runtime's.

#[cfg(feature = "swc_1_15")]
extern crate swc_core_1_15 as swc_core;

mod bindings;
mod build;
mod check;
mod compat;
mod depth;
mod diagnostics;
mod error_classes;
mod es3;
mod file;
mod flags;
mod helper_import;
mod host;
mod language;
mod links;
mod lower;
mod members;
mod module_kind;
mod names;
mod needs;
mod options;
mod outline;
mod parentheses;
mod recognise;
mod replaces;
mod rewrite;
mod rules;
mod survey;
mod syntax;

use swc_core::common::plugin::metadata::TransformPluginMetadataContextKind;
use swc_core::common::plugin::serialized::PluginSerializedBytes;
use swc_core::ecma::ast::Program;
use swc_core::ecma::visit::VisitMutWith;
use swc_core::plugin::errors::HANDLER;
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

use crate::file::File;
use crate::options::read_options;

const TOO_DEEP: &str = "This file nests too deeply for Classwright's SWC plugin, whose limit is 1,200 operators or 500 \
    chained calls in one expression; split the deepest part, or move it to a file of its own [TOO_DEEP]";
const MISMATCH: &str = "Classwright's Wasm does not match this version of SWC; use classwright/swc for SWC 1.16 and \
    later, and classwright/swc-1.15 for 1.15 [SWC_MISMATCH]";

fn fail(problem: &str) {
    HANDLER.with(|handler| handler.err(problem));
}

/// Gives the new program, or nothing where the old one stands, which spares encoding it again.
fn transform(tree: &[u8], metadata: &TransformPluginProgramMetadata) -> Option<Program> {
    let config = metadata.get_transform_plugin_config();
    let options = read_options(config.as_deref().unwrap_or("{}")).inspect_err(|problem| fail(problem)).ok()?;
    let refuse_depth = || {
        if depth::may_have_work(tree, &options, metadata) {
            fail(TOO_DEEP);
        }
    };
    if depth::is_too_deep(tree) {
        refuse_depth();
        return None;
    }
    let decoded = PluginSerializedBytes::from_bytes(tree.to_vec()).deserialize::<Program>().inspect_err(|problem| {
        // The decoder of SWC 1.15 also stops at 256 nested lists.
        if problem.root_cause().to_string().contains("DepthOverflow") { refuse_depth() } else { fail(MISMATCH) }
    });
    let mut program = decoded.ok()?.into_inner();

    let name = metadata.get_context(&TransformPluginMetadataContextKind::Filename).unwrap_or_default();
    let file =
        File { name: &name, options: &options, unresolved: metadata.unresolved_mark, comments: &metadata.comments };
    let mut is_changed = options.error_classes && error_classes::repair_error_classes(&mut program, &file);
    is_changed |= language::lower_language(&mut program, &file);
    if is_changed {
        program.visit_mut_with(&mut parentheses::Parenthesise);
    }
    if options.es3 {
        program.visit_mut_with(&mut es3::QuoteReservedNames);
    }
    (is_changed || options.es3).then_some(program)
}
