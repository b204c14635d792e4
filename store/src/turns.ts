/** Runs the work on each subject in the order in which it was asked for. */
export class Turns<Subject> {
  private readonly latest = new Map<Subject, Promise<void>>();

  /** The work starts at once if none of its subjects is busy. */
  async take<Result>(subjects: Subject[], work: () => Promise<Result>): Promise<Result> {
    let finish = (): void => {};
    const turn = new Promise<void>((resolve) => {
      finish = resolve;
    });
    const earlier = new Set<Promise<void>>();
    for (const subject of subjects) {
      const busy = this.latest.get(subject);
      if (busy && busy !== turn) earlier.add(busy);
      this.latest.set(subject, turn);
    }
    try {
      if (earlier.size) await Promise.all(earlier);
      return await work();
    } finally {
      for (const subject of subjects) if (this.latest.get(subject) === turn) this.latest.delete(subject);
      finish();
    }
  }

  /** Resolves when the work that has been asked for so far is over. */
  async settled(): Promise<void> {
    await Promise.all(new Set(this.latest.values()));
  }
}
