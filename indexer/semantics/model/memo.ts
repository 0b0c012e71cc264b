/**
 * Answers the questions about declarations that may meet themselves, as the type of `let a = b` and `let b = a` does.
 *
 * There is one cycle policy. A question that is asked while it is being answered gets a provisional answer. Whatever
 * is computed from that is not kept until the question that it belongs to is closed, and so is computed again later.
 * The answer to the outermost question of a cycle is kept: nothing that is still open can improve it.
 */
export interface Question<Subject, Answer> {
  answer(subject: Subject, name: string): Answer;
  provisional(subject: Subject): Answer;
  /** Stores the answer where the caller looks before it asks, which spares most calls a table lookup. */
  keep(subject: Subject, answer: Answer, name: string): void;
}

interface OpenQuestion {
  question: unknown;
  subject: unknown;
  name: string;
}

export class Memo {
  private readonly open: OpenQuestion[] = [];
  /** The outermost open question whose provisional answer the current computation has used. */
  private dependsOn = Infinity;
  private readonly tables = new Map<unknown, Map<unknown, unknown>>();

  /** `name` tells apart the questions of one kind about one subject. */
  ask<Subject, Answer>(question: Question<Subject, Answer>, subject: Subject, name = ""): Answer {
    const { open } = this;
    for (let depth = open.length - 1; depth >= 0; depth--) {
      const each = open[depth];
      if (each.subject !== subject || each.question !== question || each.name !== name) continue;
      this.dependsOn = Math.min(this.dependsOn, depth);
      return question.provisional(subject);
    }
    open.push({ question, subject, name });
    const outer = this.begin();
    let answer: Answer;
    let isFinal: boolean;
    try {
      answer = question.answer(subject, name);
    } finally {
      open.pop();
      isFinal = this.end(outer);
    }
    if (isFinal) question.keep(subject, answer, name);
    return answer;
  }

  /** For a computation that cannot meet itself, but may use a provisional answer. `keep` is called if it did not. */
  track<Answer>(compute: () => Answer, keep: (answer: Answer) => void): Answer {
    const outer = this.begin();
    let answer: Answer;
    let isFinal: boolean;
    try {
      answer = compute();
    } finally {
      isFinal = this.end(outer);
    }
    if (isFinal) keep(answer);
    return answer;
  }

  /** Like `track`, with the answers in a table of the memo's own. `compute` names the table, so it must be a constant. */
  cached<Subject, Answer extends object>(compute: (subject: Subject) => Answer, subject: Subject): Answer {
    let table = this.tables.get(compute) as Map<Subject, Answer> | undefined;
    if (!table) this.tables.set(compute, (table = new Map<Subject, Answer>()));
    return table.get(subject) ?? this.fill(table, compute, subject);
  }

  private fill<Subject, Answer>(
    table: Map<Subject, Answer>,
    compute: (subject: Subject) => Answer,
    subject: Subject,
  ): Answer {
    return this.track(
      () => compute(subject),
      (answer) => table.set(subject, answer),
    );
  }

  private begin(): number {
    const outer = this.dependsOn;
    this.dependsOn = Infinity;
    return outer;
  }

  private end(outer: number): boolean {
    const isFinal = this.dependsOn >= this.open.length;
    this.dependsOn = isFinal ? outer : Math.min(outer, this.dependsOn);
    return isFinal;
  }
}
