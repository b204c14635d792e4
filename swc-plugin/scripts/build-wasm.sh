#!/usr/bin/env bash
# Rebuilds the committed Wasm plugins and the stamp of their sources.
# Usage: build-wasm.sh [swc | swc-1.15 | no-op]
# With an argument, only that build is made and the stamp is left alone. no-op is the benchmarks' baseline.
set -euo pipefail
cd "$(dirname "$0")/.."

target=wasm32-wasip1
# The default stack traps on expressions that SWC alone compiles.
flags="--cfg=swc_ast_unknown -C link-arg=-zstack-size=8388608"
cargo_flags=()

has_target() { [ -d "$(rustc --print target-libdir --target $target 2>/dev/null)" ]; }

if ! has_target && ! dpkg -s rustc-web >/dev/null 2>&1; then
  rustup target add $target || true
fi
if ! has_target; then
  if ! dpkg -s rustc-web cargo-web rust-web-src wasi-libc lld-22 >/dev/null 2>&1; then
    echo "No Rust toolchain for $target. Run 'rustup target add $target', or on Debian 12:" >&2
    echo "  apt-get install --no-install-recommends rustc-web cargo-web rust-web-src wasi-libc lld-22" >&2
    exit 1
  fi
  # Debian ships no standard library for the target, so build it from source.
  PATH="$(dirname "$(dpkg -L rustc-web | grep 'bin/rustc$')"):$PATH"
  export RUSTC_BOOTSTRAP=1
  flags+=" -C linker=wasm-ld-22 -C link-self-contained=no -L $(dirname "$(dpkg -L wasi-libc | grep '/libc\.a$')")"
  cargo_flags=("-Zbuild-std=std,panic_abort")
fi

cargo fetch --locked
# Keep the builder's paths out of the binary.
for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do flags+=" --remap-path-prefix=$registry=crates"; done
export RUSTFLAGS="$flags --remap-path-prefix=$(rustc --print sysroot)/lib/rustlib/src=rust"

built="${CARGO_TARGET_DIR:-target}/$target/release"
compile() { cargo build --locked --release --target $target ${cargo_flags[@]+"${cargo_flags[@]}"} "$@"; }
build() {
  compile --no-default-features --features "$2"
  install -m 644 "$built/classwright_swc.wasm" "../$1/classwright.wasm"
}

if [ "${1:-}" = no-op ]; then
  compile --example no_op
  mkdir -p target && cp "$built/examples/no_op.wasm" target/no-op.wasm
fi
[ "${1:-swc}" != swc ] || build swc swc_1_16
[ "${1:-swc-1.15}" != swc-1.15 ] || build swc-1.15 swc_1_15
[ $# -gt 0 ] || npx tsx scripts/write-stamp.ts
