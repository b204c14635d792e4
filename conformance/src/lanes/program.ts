import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Linked } from './link';
import { literal, type Program, type Script, script } from './script';

export type RequestKind = 'import' | 'require';

export interface BuiltModule extends Omit<Linked, 'code'> {
  script: Script;
}

/** Where a program's modules come from. `Id` tells modules apart, and is a path unless one file is loaded twice. */
export interface ModuleSource {
  /** Nothing, if there is no such module: that is an error only once the program asks for it. */
  resolve(specifier: string, kind: RequestKind, importer: string): string | undefined;
  /** Nothing, if Node is to load the module itself. */
  build(id: string): Promise<BuiltModule> | undefined;
}

/** The scripts that define the entries and all they import. The entries come first in the loader's table. */
export async function gatherModules(entries: string[], source: ModuleSource): Promise<Program> {
  const ids = [...entries];
  const positions = new Map(ids.map((id, position) => [id, position]));
  const scripts: Script[] = [];
  const table: object[] = [];

  function linksOf(id: string, module: BuiltModule): Record<string, number> {
    const links: Record<string, number> = Object.create(null);
    const requests = { require: module.requires, import: module.imports };
    for (const kind of ['require', 'import'] as const) {
      for (const specifier of requests[kind]) {
        const found = source.resolve(specifier, kind, id);
        if (found === undefined) continue;
        if (!positions.has(found)) positions.set(found, ids.push(found) - 1);
        links[specifier] = positions.get(found) as number;
      }
    }
    return links;
  }

  // Level by level: compilers work in parallel, yet the order never depends on which finishes first.
  while (table.length < ids.length) {
    const level = ids.slice(table.length);
    const modules = await Promise.all(level.map((id) => source.build(id)));
    modules.forEach((module, index) => {
      if (!module) {
        table.push({ path: level[index], imports: [] });
        return;
      }
      const { path } = module.script;
      table.push({
        path,
        folder: dirname(path),
        url: pathToFileURL(path).href,
        script: scripts.push(module.script) - 1,
        isEsm: module.isEsm,
        imports: module.imports,
        links: linksOf(level[index], module),
      });
    });
  }
  return [...scripts, script('module-table.js', `__modules.declare(${literal(table)});`)];
}
