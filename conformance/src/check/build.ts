import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Compile, isTypeScript, type Source } from '../lanes/compilers/compiler';
import type { Target } from '../lanes/lane';
import { link } from '../lanes/link';
import { type Minify, minifier } from '../lanes/minify';
import { type BuiltModule, gatherModules } from '../lanes/program';
import { type Program, script, scriptFromFile } from '../lanes/script';
import { MissingPackages } from '../lanes/toolchain';
import { memoize } from '../memoize';
import { messageOf, UsageError } from '../usage-error';
import { shown } from './files';
import type { CheckLane } from './lanes';
import type { Project } from './project';

/** A lane's compiler refused a file. */
export class BuildError extends Error {
  constructor(
    message: string,
    readonly path: string,
  ) {
    super(message);
  }
}

/** What a bundler lets a module import, and Node does not. */
const asset = /\.(css|less|s[ac]ss|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf)$/;

/** A compiler's message without its colours, and without SWC's account of its own insides unless that is all it says. */
export function compilerMessage(error: unknown): string {
  const [said, ...causes] = stripVTControlCharacters(messageOf(error)).split(/\n*Caused by:/);
  const isAboutCode = said.trim() !== '' && !said.startsWith('failed to');
  return (isAboutCode ? said : [said, ...causes].join('')).replace(/^\n+|\n+Stack backtrace:.*/gs, '').trimEnd();
}

/** Builds the user's modules for any lane, and shares the work between lanes as far as it is the same. */
export class Builder {
  /** Compiled by each lane along with the user's files, as a subclass that the user wrote would be. */
  private readonly subclassMaker: Source;
  private readonly minify: Minify;

  constructor(
    private readonly project: Project,
    private readonly onCompiled: () => void,
  ) {
    this.minify = minifier(project.toolchain);
    this.subclassMaker = {
      // In the user's language, since a configuration may take no other.
      path: join(dirname(project.files[0]), `classwright-subclass.${isTypeScript(project.files[0]) ? 'ts' : 'js'}`),
      text: 'export default function extend(ParentError) { return class ChildError extends ParentError {}; }',
    };
  }

  async build(lane: CheckLane, files: string[], withPlugin: boolean): Promise<Program> {
    const { project, subclassMaker } = this;
    const modules = await gatherModules([...files, subclassMaker.path], {
      resolve: (specifier, kind, importer) => project.resolve(specifier, kind, importer),
      build: (path) => {
        if (path === subclassMaker.path) return this.buildOwn(subclassMaker, lane, withPlugin);
        if (project.isOwn(path)) return this.buildOwn(this.read(path), lane, withPlugin);
        if (asset.test(path)) return this.toModule(path, 'module.exports = {};', false);
        return lane.runsOn ? this.buildInstalled(path, lane) : undefined;
      },
    });
    const shims = lane.packages.includes('es5-shim') ? ['es5-shim.js', 'es5-sham.js'] : [];
    return [
      ...shims.map((name) => scriptFromFile(join(project.toolchain.find('es5-shim') as string, name))),
      ...modules,
    ];
  }

  private read(path: string): Source {
    try {
      return this.project.read(path);
    } catch (error) {
      throw new BuildError(messageOf(error), path);
    }
  }

  private async buildOwn(source: Source, lane: CheckLane, withPlugin: boolean): Promise<BuiltModule> {
    try {
      const code = await this.compilerFor(lane.compile)(source, lane.syntax, withPlugin && lane.plugin !== undefined);
      const module = await this.toModule(source.path, code, lane.minified && lane.syntax);
      this.onCompiled();
      return module;
    } catch (error) {
      if (error instanceof MissingPackages || error instanceof UsageError) throw error;
      const file = source === this.subclassMaker ? 'Even a plain class' : shown(source.path);
      throw new BuildError(`${file} does not compile:\n${compilerMessage(error)}`, source.path);
    }
  }

  /** Other engines cannot load packages themselves, so those go into the program, as they are. */
  private buildInstalled(path: string, lane: CheckLane): Promise<BuiltModule> | undefined {
    if (isBuiltin(path) && lane.runsOn?.isNode) return undefined;
    if (isBuiltin(path)) throw new BuildError(`the code imports ${path}, which only Node has`, path);
    const { text } = this.read(path);
    return this.toModule(path, path.endsWith('.json') ? `module.exports = ${text};` : text, false).catch((error) => {
      throw new BuildError(`${shown(path)} cannot be run on another engine: ${messageOf(error)}`, path);
    });
  }

  private readonly compilerFor = memoize(
    (compile: Compile) =>
      memoize(
        (source: Source, target: Target, withPlugin: boolean) =>
          compile(source, {
            target,
            plugin: withPlugin ? { es3: target === 'es3' } : undefined,
            settings: this.project.settingsFor(source.path),
          }),
        ({ path }, target, withPlugin) => `${target} ${withPlugin} ${path}`,
      ),
    (compile) => compile,
  );

  private readonly link = memoize((code: string) => {
    try {
      return link(code);
    } catch (error) {
      throw new Error(
        `This lane leaves syntax in it that Node cannot run, such as JSX or decorators: ${messageOf(error)}`,
      );
    }
  });

  private readonly toModule = memoize(
    async (path: string, code: string, minifyFor: Target | false): Promise<BuiltModule> => {
      const linked = this.link(code);
      return { ...linked, script: script(path, minifyFor ? await this.minify(linked.code, minifyFor) : linked.code) };
    },
  );
}
