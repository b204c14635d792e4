// What a bundler's name for a module says about it.

export interface ModuleId {
  /** The file, without a query. */
  path: string;
  /** A `component` is the file of a framework such as Vue, which holds code only once the framework has compiled it. */
  kind: 'script' | 'component';
  /** How to parse it: `js`, `cjs`, `mts`, `tsx` and so on. */
  extension: string;
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const COMPONENT = /\.(vue|svelte|astro)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
/** Queries that ask for a file's text, its address or a block that is no script. */
const NOT_CODE = /[?&](raw|url|type=(style|template|custom))(&|$)/;

/** Gives nothing for what is not the project's code. A leading NUL marks another plugin's private module. */
export function readModuleId(path: string, query = ''): ModuleId | undefined {
  if (path.startsWith('\0') || DECLARATIONS.test(path) || NOT_CODE.test(query)) return undefined;
  // Vite names a script that it cut from a file by a query with an extension: `App.vue?vue&type=script&lang.ts`.
  const extension = (SCRIPT.exec(query) ?? SCRIPT.exec(path))?.[1];
  if (extension) return { path, kind: 'script', extension };
  return COMPONENT.test(path) ? { path, kind: 'component', extension: 'js' } : undefined;
}

export function readIdWithQuery(id: string): ModuleId | undefined {
  const at = id.indexOf('?');
  return at < 0 ? readModuleId(id) : readModuleId(id.slice(0, at), id.slice(at));
}
