import { count } from '../terminal';

const millisecondsBetweenFiles = 100;

/** One line that says how far a run is. Lanes build side by side and end late, so it counts their files too. */
export class Progress {
  private label = '';
  private lanes: number | undefined;
  private lanesDone = 0;
  private files = 0;
  private shownAt = 0;

  constructor(private readonly show: (text: string) => void) {}

  start(label: string, lanes?: number): void {
    Object.assign(this, { label, lanes, lanesDone: 0, files: 0 });
    this.update();
  }

  fileBuilt(): void {
    this.files++;
    if (Date.now() - this.shownAt >= millisecondsBetweenFiles) this.update();
  }

  laneDone(): void {
    this.lanesDone++;
    this.update();
  }

  private update(): void {
    this.shownAt = Date.now();
    const lanes = this.lanes === undefined ? '' : `: ${this.lanesDone} of ${count(this.lanes, 'lane')}`;
    this.show(`${this.label}${lanes}${this.files > 0 ? ` (${count(this.files, 'module')} built)` : ''}`);
  }
}
