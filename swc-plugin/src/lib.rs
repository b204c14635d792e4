//! The SWC plugin of Classwright. Its files match those of the Babel plugin; `flags` and `rules` match the runtime's.

#[cfg(feature = "swc_1_15")]
extern crate swc_core_1_15 as swc_core;

mod build;
mod check;
mod compat;
mod diagnostics;
mod es3;
mod flags;
mod helper_import;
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

use swc_core::ecma::ast::Program;
use swc_core::ecma::visit::VisitMutWith;
use swc_core::plugin::errors::HANDLER;
use swc_core::plugin::plugin_transform;
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

#[plugin_transform]
pub fn transform(mut program: Program, metadata: TransformPluginProgramMetadata) -> Program {
    let config = metadata.get_transform_plugin_config();
    match options::read_options(config.as_deref().unwrap_or("{}")) {
        Err(problem) => HANDLER.with(|handler| handler.err(&problem)),
        Ok(options) => {
            language::lower_language(&mut program, &options, metadata.unresolved_mark, &metadata.comments);
            if options.es3 {
                program.visit_mut_with(&mut es3::QuoteReservedNames);
            }
        }
    }
    program
}
