#[cfg(feature = "swc_1_15")]
extern crate swc_core_1_15 as swc_core;
use swc_core::ecma::ast::Program;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};
#[plugin_transform]
pub fn process(program: Program, _m: TransformPluginProgramMetadata) -> Program { program }
