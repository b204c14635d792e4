interface Explanation {
  title: string;
  why: string;
  fix: string;
  /** Nothing breaks for the project's users, so it is a note. */
  isStyle?: true;
}

const nameAsString = "this.name = 'MyError';";
const nameOnPrototype = "Object.defineProperty(MyError.prototype, 'name', { value: 'MyError', writable: true });";

const explanations = {
  unnamed: {
    title: 'The error does not carry the name of its class',
    why: 'Nothing sets `name`, so logs and stacks show that of the built-in parent.',
    fix: `After super(...), name the class, or the parent of its family:\n${nameAsString}`,
  },
  'minified-name': {
    title: 'Minifying changes what the error says',
    why: 'A minifier renames classes, so `constructor.name` and `new.target.name` are no longer those of the source.',
    fix: `Write the name as a string, or tell the minifier to keep names. If nobody minifies this code, use --lane plain.\n${nameAsString}`,
  },
  'lost-prototype': {
    title: 'The instance loses its class',
    why: 'This ES5 output calls `Error` as a function. That returns a new, plain Error, which takes the place of `this`.',
    fix: 'After super(...):\nObject.setPrototypeOf(this, new.target.prototype);',
  },
  'other-object': {
    title: 'The constructor makes an instance of another class',
    why: 'In every lane, the constructor or one of its parents sets a fixed prototype, or returns another object.',
    fix: 'Give the error the prototype of the class that was asked for:\nObject.setPrototypeOf(this, new.target.prototype);',
  },
  'pinned-prototype': {
    title: 'A new subclass would have to set its own prototype',
    why: 'The constructor gives each instance one fixed prototype, which replaces that of any subclass.',
    fix: 'Take the prototype from the class that was asked for:\nObject.setPrototypeOf(this, new.target.prototype);',
    isStyle: true,
  },
  'subclass-throws': {
    title: 'A new subclass would throw in this lane',
    why: 'The class works, but a subclass that this lane compiles cannot call it. ES5 output cannot call a native class.',
    fix: 'Build subclasses for ES2015 or later.',
    isStyle: true,
  },
  'native-parent': {
    title: 'A compiled class cannot extend a native one',
    why: 'This ES5 output calls the parent as a function, which a native class, such as one from a package, refuses.',
    fix: 'Compile the parent too, or use a target of ES2015 or later.',
  },
  throws: {
    title: 'The code throws in this lane',
    why: 'It runs in the modern build, so it relies on something that this output or this engine does not give it.',
    fix: 'Mend what the message names, or leave out a lane that you do not ship, with --lane.',
  },
  'bare-field': {
    title: 'A field erases what Error had set',
    why: 'A field such as `message;` or `cause?: Error` is more than a type: it is set to undefined after super(...) returns.',
    fix: 'Remove the field. In TypeScript, write `declare` before it.',
  },
  'header-without-message': {
    title: 'The stack lacks the message',
    why: 'The stack was written before the message was set, so a log that prints the stack does not say what went wrong.',
    fix: 'Pass the message to super(...). Or, last in the constructor:\nError.captureStackTrace?.(this, new.target);',
  },
  'stale-header': {
    title: 'The stack does not start with "name: message"',
    why: 'The name or the message changed after the stack was written, or the class writes a header of its own.',
    fix: 'Pass the message to super(...). Or, last in the constructor:\nError.captureStackTrace?.(this, new.target);',
    isStyle: true,
  },
  'constructor-frames': {
    title: 'The stack starts inside the constructor',
    why: "Engines at best hide the frames of native classes. Lowered constructors, compilers' helpers and factories stay on top.",
    fix: 'Last in the constructor:\nError.captureStackTrace?.(this, new.target);',
    isStyle: true,
  },
  'own-stack': {
    title: 'The class leaves its caller out of the stack',
    why: 'In every lane it writes, cuts or empties the stack, or gives Error.captureStackTrace a function that is not running.',
    fix: 'If that is not meant, last in the constructor:\nError.captureStackTrace?.(this, new.target);',
    isStyle: true,
  },
  'lost-caller': {
    title: 'The stack no longer shows where the error was made',
    why: 'In this output the frames of constructors fill the stack, or Error.captureStackTrace is given a function that is not running.',
    fix: 'Last in the constructor:\nError.captureStackTrace?.(this, new.target);',
  },
  'lost-cause': {
    title: 'The cause is lost',
    why: "This lane's output does not pass the options on to `Error`.",
    fix: "After super(...):\nif (options?.cause) Object.defineProperty(this, 'cause', { value: options.cause });",
  },
  imitation: {
    title: 'The instance only imitates an error',
    why: 'It inherits from Error.prototype, but `Error` did not make it. Error.isError denies it, and structuredClone and postMessage make a plain object of it.',
    fix: 'Write `class MyError extends Error`, or return an object made by `new Error` from the constructor. To accept it, use --skip real-error,structured-clone.',
  },
  assigned: {
    title: 'name, message or stack is enumerable',
    why: 'Assignments and class fields make enumerable properties, which show up in Object.keys, JSON and deep comparisons.',
    fix: `Pass the message to super(...), and define the name instead of assigning it:\n${nameOnPrototype}`,
    isStyle: true,
  },
  uncloneable: {
    title: 'structuredClone does not copy the error whole',
    why: 'Cloning, and so postMessage, copies `message` only if it is an own data property, and fails on a cause that it cannot clone.',
    fix: 'Pass the message to super(...) rather than computing it in a getter, and keep functions out of `cause`. Or send serializeError(error) instead.',
    isStyle: true,
  },
  changed: {
    title: 'The instance differs from that of the modern build',
    why: 'This compiler treats class fields, or the call of the parent constructor, differently from native classes.',
    fix: 'Set the value in the constructor, after super(...).',
  },
} satisfies Record<string, Explanation>;

export type Cause = keyof typeof explanations;

/** The kinds of fault. One of them often fails several checks, and is explained once. */
export const causes: Record<Cause, Explanation> = explanations;
