interface Explanation {
  title: string;
  why: string;
  fix: string;
}

const nameOnPrototype = "Object.defineProperty(MyError.prototype, 'name', { value: 'MyError', writable: true });";

/** The kinds of failure. One of them often fails several checks, and is explained once. */
export const causes = {
  unnamed: {
    title: 'The error does not carry the name of its class',
    why: 'No engine or compiler sets `name`. An instance inherits that of its parent, and the stack header repeats it.',
    fix: `Name each class, with a string:\n${nameOnPrototype}`,
  },
  'minified-name': {
    title: 'Minifying changes what the error says',
    why: 'A minifier renames classes, so `constructor.name` and `new.target.name` are no longer those of the source.',
    fix: `Write the name as a string, or tell the minifier to keep names:\n${nameOnPrototype}`,
  },
  'lost-prototype': {
    title: 'The instance loses its class',
    why: 'This ES5 output calls `Error` as a function. That returns a new, plain Error, which takes the place of `this`.',
    fix: 'After super(...):\nObject.setPrototypeOf(this, new.target.prototype);',
  },
  'other-object': {
    title: 'The constructor returns an object of another class',
    why: 'In every lane, the constructor or one of its parents returns another object, or sets another prototype.',
    fix: 'Give the object the prototype of the class that was asked for:\nObject.setPrototypeOf(error, new.target.prototype);',
  },
  'pinned-prototype': {
    title: 'A subclass loses its own identity',
    why: 'The constructor gives each instance one fixed prototype, which replaces that of any subclass.',
    fix: 'Take the prototype from the class that was asked for:\nObject.setPrototypeOf(this, new.target.prototype);',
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
  'stale-header': {
    title: 'The stack header is out of date',
    why: 'The header is written when the stack is captured or first read, and the name or the message changed after that.',
    fix: 'Pass the message to super(...). Or, last in the constructor:\nError.captureStackTrace?.(this, new.target);',
  },
  'constructor-frames': {
    title: 'The stack starts inside the constructor',
    why: "Engines at best hide the frames of native classes. Lowered constructors, compilers' helpers and factories stay on top.",
    fix: 'Last in the constructor:\nError.captureStackTrace?.(this, new.target);',
  },
  'lost-cause': {
    title: 'The cause is lost',
    why: "This lane's output does not pass the options on to `Error`.",
    fix: "After super(...):\nif (options?.cause) Object.defineProperty(this, 'cause', { value: options.cause });",
  },
  imitation: {
    title: 'The instance only imitates an error',
    why: 'It inherits from Error.prototype, but `Error` did not make it. Error.isError and structuredClone see an ordinary object.',
    fix: 'Write `class MyError extends Error`, or return an object made by `new Error` from the constructor.',
  },
  assigned: {
    title: 'name, message or stack is enumerable',
    why: 'Assignments and class fields make enumerable properties, which show up in Object.keys, JSON and deep comparisons.',
    fix: `Pass the message to super(...), and define the name instead of assigning it:\n${nameOnPrototype}`,
  },
  uncloneable: {
    title: 'The error does not survive structuredClone',
    why: 'Cloning, and so postMessage, copies `message` only if it is an own data property, and fails on a cause that it cannot clone.',
    fix: 'Pass the message to super(...) rather than computing it in a getter, and keep functions out of `cause`. To keep a getter, such as a live message of defineError, send serializeError(error) instead, and use --skip structured-clone.',
  },
  changed: {
    title: 'The instance differs from that of the modern build',
    why: 'This compiler treats class fields, or the call of the parent constructor, differently from native classes.',
    fix: 'Set the value in the constructor, after super(...).',
  },
} satisfies Record<string, Explanation>;

export type Cause = keyof typeof causes;
