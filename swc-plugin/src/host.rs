//! SWC's plugin ABI. This stands in for `#[plugin_transform]`, which decodes the tree before a plugin can look at it.

use swc_core::common::Mark;
use swc_core::common::errors::{DiagnosticBuilder, Emitter, HANDLER, Handler};
use swc_core::common::plugin::PLUGIN_TRANSFORM_AST_SCHEMA_VERSION;
use swc_core::common::plugin::diagnostics::PluginCorePkgDiagnostics;
use swc_core::common::plugin::serialized::{PluginError, PluginSerializedBytes, VersionedSerializable};
use swc_core::plugin::proxies::{PluginCommentsProxy, PluginSourceMapProxy, TransformPluginProgramMetadata};

type HostFunction = unsafe extern "C" fn(*const u8, usize);

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    fn __set_transform_result(bytes: *const u8, length: usize);
    fn __set_transform_plugin_core_pkg_diagnostics(bytes: *const u8, length: usize);
    fn __emit_diagnostics(bytes: *const u8, length: usize);
}

fn send(receiver: HostFunction, bytes: &[u8]) {
    // SAFETY: the host copies the bytes before it returns.
    unsafe { receiver(bytes.as_ptr(), bytes.len()) }
}

/// Reports whether the value could be serialized.
macro_rules! send_value {
    ($receiver:expr, $value:expr) => {
        PluginSerializedBytes::try_serialize(&VersionedSerializable::new($value))
            .map(|bytes| send($receiver, bytes.as_slice()))
            .is_ok()
    };
}

struct HostEmitter;

impl Emitter for HostEmitter {
    fn emit(&mut self, builder: &mut DiagnosticBuilder<'_>) {
        let _ = send_value!(__emit_diagnostics, *builder.diagnostic.clone());
    }
}

#[unsafe(no_mangle)]
extern "C" fn __get_transform_plugin_core_pkg_diag() -> u32 {
    let core = swc_core::diagnostics::get_core_engine_diagnostics();
    let versions = PluginCorePkgDiagnostics {
        ast_schema_version: PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
        pkg_version: core.package_semver,
        git_sha: core.git_sha,
        cargo_features: core.cargo_features,
    };
    u32::from(!send_value!(__set_transform_plugin_core_pkg_diagnostics, versions))
}

/// # Safety
///
/// `tree` must point to `length` readable bytes for the whole call.
#[unsafe(no_mangle)]
unsafe extern "C" fn __transform_plugin_process_impl(
    tree: *const u8,
    length: usize,
    unresolved: u32,
    has_comments: i32,
) -> u32 {
    // SAFETY: the host allocated and filled these bytes.
    let tree = unsafe { std::slice::from_raw_parts(tree, length) };
    let metadata = TransformPluginProgramMetadata {
        comments: (has_comments == 1).then_some(PluginCommentsProxy),
        source_map: PluginSourceMapProxy { source_file: Default::default() },
        unresolved_mark: Mark::from_u32(unresolved),
    };
    let handler = Handler::with_emitter(true, false, Box::new(HostEmitter));
    let Some(program) = HANDLER.set(&handler, || crate::transform(tree, &metadata)) else {
        send(__set_transform_result, tree);
        return 0;
    };
    if send_value!(__set_transform_result, program) {
        return 0;
    }
    let _ =
        send_value!(__set_transform_result, PluginError::Serialize("Classwright could not encode its result".into()));
    1
}
