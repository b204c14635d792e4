// What was not checked, and what to do about it.
import { sep } from 'node:path';
import { groupBy, unique } from '../../collections';
import { count, indent, printable, printableLines } from '../../terminal';
import type { Examination, Unchecked } from '../check';
import { shown } from '../files';
import { isSkipped } from '../findings';
import { argumentsFlag, refusalOf, type Subject, whyNotMade } from '../reference';
import { labelOf, laneLabels } from './names';
import type { Page } from './page';

/** A problem without the code frame that a compiler may have drawn in it. */
function gist(problem: string): string {
  return problem
    .replaceAll(process.cwd() + sep, '')
    .replace(/^((.+) does not compile:)\n\2: /, '$1 ')
    .replace(/^\s*[x×] (.*)\n\s*(?:,-|╭─)\[.*?:(\d+):\d+\][\s\S]*/m, '$1 (near line $2)')
    .replace(/\n[\s>]*\d+ \|[\s\S]*/, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function withProblem(text: string, problem: string, page: Page): string {
  if (!page.verbose) return page.item('-', `${text}: ${printable(gist(problem), 2 * page.width)}`);
  return `${page.item('-', `${text}:`)}\n${indent(printableLines(problem), 4)}`;
}

function files({ unchecked }: Examination, page: Page): string[] {
  const names = (some: Unchecked[]): string =>
    page.list(
      some.map(({ path }) => printable(shown(path))),
      60,
    );
  const minor = unchecked.filter(({ matters }) => !matters && !page.verbose);
  const listed = unchecked.filter(({ matters }) => matters || page.verbose);
  const summary = `Skipped ${count(minor.length, 'file')} with no sign of an error class (${names(minor)})`;
  return [
    ...[...groupBy(listed, ({ problem }) => problem)].map(([problem, own]) =>
      withProblem(`Skipped ${names(own)}`, problem, page),
    ),
    ...(minor.length > 0
      ? [withProblem(minor.length > 1 ? `${summary}. For one` : summary, minor[0].problem, page)]
      : []),
  ];
}

function lanes({ runs }: Examination, page: Page): string[] {
  const skipped = [...runs].flatMap(([lane, parts]) =>
    parts.flatMap(({ run }) => (run.stage !== 'ran' && isSkipped(lane, run) ? [{ lane, run }] : [])),
  );
  const missingOf = ({ run }: (typeof skipped)[number]): string[] =>
    run.stage === 'not-installed' ? run.packages : [];
  const groups = groupBy(skipped, (each) => (missingOf(each).length > 0 ? undefined : each.run.problem));
  return [...groups]
    .sort(([left], [right]) => Number(left === undefined) - Number(right === undefined))
    .map(([problem, own]) => {
      const text = `Skipped ${page.list(
        laneLabels(
          own.map(({ lane }) => lane),
          [...runs.keys()],
        ),
        60,
      )}`;
      if (problem !== undefined) return withProblem(text, problem, page);
      const command = `npm install --save-dev ${unique(own.flatMap(missingOf)).join(' ')}`;
      return `${page.item('-', `${text}. To check those too:`)}\n    ${command}`;
    });
}

function classes({ subjects }: Examination, page: Page): string[] {
  const unmade = subjects.filter(({ reference }) => !reference);
  const abstract = page.verbose ? unmade.filter(({ isAbstract }) => isAbstract) : [];
  const needy = unmade.filter(({ isAbstract }) => !isAbstract);
  const asking = (text: string, subject: Subject): string =>
    `${page.item('-', text)}\n    ${printable(argumentsFlag(subject))}`;
  const alone = (subject: Subject): string =>
    asking(
      `Skipped ${labelOf(subject)}, whose constructor throws ${printable(refusalOf(subject))}. Give it arguments:`,
      subject,
    );
  const together = (): string =>
    asking(
      `Skipped ${page.classes(needy, 60)}, whose constructors refused all that was tried. Give each its arguments:`,
      needy[0],
    );
  return [
    ...abstract.map((subject) => page.item('-', `Skipped ${labelOf(subject)}. ${whyNotMade(subject)}`)),
    ...(page.verbose || needy.length < 2 ? needy.map(alone) : [together()]),
  ];
}

function unusedArguments({ unusedArgs }: Examination, page: Page): string[] {
  const names = page.list(unusedArgs.map((name) => printable(name)));
  return names ? [page.item('-', `Arguments were given for ${names}, but no such class is exported.`)] : [];
}

export function omissions(examination: Examination, page: Page): string[] {
  return [files, classes, unusedArguments, lanes].flatMap((part) => part(examination, page));
}
