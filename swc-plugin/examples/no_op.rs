//! A plugin that changes nothing: the benchmarks' baseline for what any Wasm plugin costs SWC.

#[cfg(feature = "swc_1_15")]
extern crate swc_core_1_15 as swc_core;

use swc_core::ecma::ast::Program;
use swc_core::plugin::plugin_transform;
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

#[plugin_transform]
pub fn transform(program: Program, _: TransformPluginProgramMetadata) -> Program {
    program
}
