import { printable } from '../terminal';
import { UsageError } from '../usage-error';
import { type Discovery, nothingRan } from './discovery';
import { shown } from './files';
import type { Reference } from './judge';
import { displayName, exportName, type Findings, type Plan } from './probe';
import type { Project } from './project';

/** An exported error class. It has no reference if no instance could be made. */
export interface Subject {
  path: string;
  /** The path as the user would type it. */
  file: string;
  name: string;
  plan: Plan;
  /** It is not meant to be made, except through a subclass. */
  isAbstract: boolean;
  reference?: Reference;
}

const filesNamed = 5;

export function argumentsFlag({ name, plan }: Subject): string {
  return `--args '${name === 'default' ? displayName(plan) : name}=["first", "second"]'`;
}

export const refusalOf = ({ plan }: Subject): string => (plan.refusal ?? '').replace(/\.$/, '');

export function whyNotMade(subject: Subject): string {
  if (subject.isAbstract) return 'It is abstract, so it is checked through its subclasses.';
  return `Its constructor throws ${refusalOf(subject)}. Give it arguments: ${argumentsFlag(subject)}`;
}

function refuseUnusable(subjects: Subject[], { request: { paths, args }, setAside }: Discovery): void {
  if (subjects.length === 0) {
    if (setAside.length > 0) throw nothingRan(setAside);
    const rest = paths.length > filesNamed ? ` and ${paths.length - filesNamed} more` : '';
    const files = paths.slice(0, filesNamed).map(shown).join(', ') + rest;
    throw new UsageError(`${files}: no exported error class. Export a class whose instances inherit from Error.`);
  }
  for (const { file, name, plan } of subjects) {
    if (plan.argsKey !== undefined && plan.refusal !== undefined) {
      throw new UsageError(
        `${file}: ${name} refuses the arguments ${JSON.stringify(args[plan.argsKey])}: ${plan.refusal}`,
      );
    }
  }
  if (subjects.every(({ reference }) => !reference)) {
    const lines = subjects.map((each) => `${each.file}: ${displayName(each.plan)} cannot be made. ${whyNotMade(each)}`);
    const rest = lines.length > filesNamed ? [`Nor can the other ${lines.length - filesNamed}.`] : [];
    throw new UsageError([...lines.slice(0, filesNamed).map((line) => printable(line, 600)), ...rest].join('\n'));
  }
}

/** Another run of discovery. What differs in it is random. */
export function addRepeat(subjects: Subject[], { observations }: Findings): void {
  subjects.forEach(({ reference }, index) => {
    const observation = observations[index];
    if (observation && 'seen' in observation) reference?.repeats.push(observation.seen);
  });
}

/** The error classes, and what each does when nothing has been done to it. */
export function subjectsOf(project: Project, discovery: Discovery): Subject[] {
  const [first, second] = discovery.runs;
  const hasSubclass = ({ file, path }: Plan): boolean =>
    first.plans.some(({ ancestors }) => ancestors.some((each) => each.file === file && `${each.path}` === `${path}`));

  const subjects = first.plans.map((plan, index): Subject => {
    const one = first.observations[index];
    const path = discovery.request.paths[plan.file];
    const isAbstract = project.isAbstract(plan.className, path);
    const subject = { path, file: shown(path), name: exportName(plan), plan, isAbstract };
    if ('thrown' in one) {
      return {
        ...subject,
        plan: { ...plan, args: undefined, refusal: one.thrown },
        isAbstract: (isAbstract || /abstract|directly/i.test(one.thrown)) && hasSubclass(plan),
      };
    }
    return { ...subject, reference: { plan, isAbstract, first: one.seen, repeats: [] } };
  });
  addRepeat(subjects, second);
  refuseUnusable(subjects, discovery);
  return subjects;
}
