import { type Colors, indent, pad, wrap } from '../../terminal';
import type { CheckLane } from '../lanes';
import type { Subject } from '../reference';
import { classLabels, laneLabels, list } from './names';

const labelWidth = 10;

/** What every part of a report needs to lay itself out. */
export class Page {
  constructor(
    readonly subjects: Subject[],
    readonly ranLanes: CheckLane[],
    readonly colors: Colors,
    readonly width: number,
    readonly verbose: boolean,
  ) {}

  /** The room beside a label. */
  get textWidth(): number {
    return this.width - labelWidth - 2;
  }

  /** All of them in a verbose report, and otherwise what fits. */
  list(items: string[], width = this.textWidth): string {
    return list(items, this.verbose ? Number.POSITIVE_INFINITY : width);
  }

  classes(some: Subject[], width?: number): string {
    return this.list(classLabels(some, this.subjects), width);
  }

  lanes(some: CheckLane[], width?: number): string {
    return this.list(laneLabels(some, this.ranLanes), width);
  }

  row(label: string, text: string, paint = (line: string): string => line): string {
    const lines = wrap(text, this.textWidth).split('\n').map(paint).join('\n');
    return `  ${this.colors.dim(pad(label, labelWidth))}${indent(lines, labelWidth + 2).trimStart()}`;
  }

  /** A line to copy, so it is never broken. */
  code(line: string): string {
    return indent(this.colors.cyan(line), labelWidth + 4);
  }

  /** A paragraph whose later lines hang under the first. */
  item(mark: string, text: string): string {
    return `${mark} ${indent(wrap(text, this.width - 2), 2).trimStart()}`;
  }
}
