import { namesByRole, privateName } from './generate/model';

type Subject = Record<string, unknown>;

const dataNames = [...namesByRole.data, ...[0, 1, 2].map((owner) => privateName('data', owner))];

/** The `t` of a generated program: it gives the program its props, and writes down all that the program can observe. */
export class Recorder {
  readonly trace: string[] = [];
  readonly stranger: Subject = { a: 'stranger a', p: 'stranger p', _a0: 'stranger _a0' };
  /** The view that escaped last. */
  kept: Subject = this.stranger;
  /** The instance that was made last. */
  instance: Subject = this.stranger;

  /** Objects are told apart by the order in which they were first seen, so identity is compared too. */
  private readonly labels = new Map<unknown, string>([[this.stranger, 'stranger']]);
  private readonly subjects = new Set([this.stranger]);
  private readonly postponed: (() => void)[] = [];
  private onceIsSpent = false;

  /** `defined` is called between the program's definitions and its steps. */
  constructor(readonly defined: () => void) {}

  /** Gives a number, so that the program can compute with what it logged. */
  readonly log = (...values: unknown[]): number =>
    this.trace.push(values.map((value) => this.describe(value)).join(' '));

  /** A function that no compiler has seen, which logs its receiver and returns it. */
  readonly echo = ((log) =>
    function (this: unknown, argument: unknown) {
      log('echo', this, argument);
      return this;
    })(this.log);

  same<T>(value: T): T {
    return value;
  }

  /** True the first time in each step. */
  once(): boolean {
    const isFirst = !this.onceIsSpent;
    this.onceIsSpent = true;
    return isFirst;
  }

  keep(view: Subject): void {
    if (Object(view) !== view || view === (globalThis as unknown)) return;
    this.kept = view;
    this.subjects.add(view);
  }

  later(callback: () => void): void {
    this.postponed.push(callback);
  }

  step(action: () => unknown): void {
    this.onceIsSpent = false;
    for (let next: typeof action | undefined = action; next; next = this.postponed.shift()) {
      try {
        this.log('gave', next());
      } catch (error) {
        this.log('threw', error);
      }
    }
  }

  async settle(action: () => unknown): Promise<void> {
    try {
      this.log('resolved', await action());
    } catch (error) {
      this.log('rejected', error);
    }
  }

  /** Gives the stranger in place of an instance whose constructor threw, so that the program can go on. */
  make(construct: () => Subject): Subject {
    let made = this.stranger;
    this.step(() => {
      made = construct();
      return made;
    });
    this.instance = made;
    this.subjects.add(made);
    return made;
  }

  callEach(target: Record<string, (argument: number) => unknown>, names: string): void {
    for (const name of names.split(' ')) this.step(() => target[name](1));
  }

  /** Logs the data that can be read from each instance and each view that escaped. */
  finish(): void {
    for (const subject of [...this.subjects]) this.step(() => [subject, ...dataNames.map((name) => subject[name])]);
  }

  private describe(value: unknown): string {
    // A helper may log the promise of an async `__super`, which nothing awaits.
    if (value instanceof Promise) value.catch(() => {});
    if (typeof value === 'string') return JSON.stringify(value);
    // A static view is a function here, for `new this()`, and an object on ease.js. Only the class itself is frozen.
    if (typeof value === 'function' && (!('$' in value) || Object.isFrozen(value))) return 'function';
    if (Object(value) !== value) return String(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.describe(item)).join(', ')}]`;

    // A static method's `this` is another object for each class that it is called on, but has one prototype.
    const identity = '$' in (value as Subject) ? (value as Subject).prototype : value;
    if (!this.labels.has(identity)) this.labels.set(identity, `#${this.labels.size}`);
    // An error's message is left out: the engine quotes source text there, which compiling changes.
    return (value instanceof Error ? value.name : '') + this.labels.get(identity);
  }
}
