/** Hands on the results of chunks in the order in which they were dealt, however the threads finish them. */
export class EventOrder<Result> {
  private readonly waiting = new Map<number, Result>();
  private readonly blocked: (() => void)[] = [];
  private turns = 0;
  private next = 0;

  constructor(
    private readonly mostWaiting: number,
    private readonly take: (result: Result) => void,
  ) {}

  nextTurn(): number {
    return this.turns++;
  }

  /** Resolves when there is room, so that one slow chunk cannot make the others' results pile up. */
  async put(turn: number, result: Result): Promise<void> {
    this.waiting.set(turn, result);
    for (let due; (due = this.waiting.get(this.next)) !== undefined; this.next++) {
      this.waiting.delete(this.next);
      this.take(due);
    }
    if (this.waiting.size >= this.mostWaiting) await new Promise<void>((resume) => this.blocked.push(resume));
    else for (const resume of this.blocked.splice(0)) resume();
  }
}
