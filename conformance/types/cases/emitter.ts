interface EmitterOptions {
  limit: number;
}

export class Emitter {
  limit: number;
  constructor(options: EmitterOptions) {
    this.limit = options.limit;
  }
}
