import type { Budget } from '../support/budget.js';

/** Twice a variable's number, plus 1 for its negation. */
export type Literal = number;

export const TRUE: Literal = 0;
export const not = (literal: Literal): Literal => literal ^ 1;

/** Where a clause starts in the store. There is its length, and then its literals, of which the first two are watched. */
type Clause = number;
const NO_CLAUSE: Clause = 0;

/** A clause that follows by unit propagation from the given ones and from some earlier steps, by their numbers. */
export interface ProofStep {
  readonly literals: readonly Literal[];
  readonly uses: readonly number[];
}

const CONFLICTS_PER_RESTART = 100;
/** Each conflict counts this much more than the one before it when a variable is chosen. */
const ACTIVITY_GROWTH = 1.02;
const MAX_ACTIVITY = 1e100;
/** When there are this many learnt clauses, the less useful half is forgotten, and the limit grows. */
const FIRST_LEARNT_LIMIT = 3000;
const LEARNT_LIMIT_GROWTH = 1.1;
/** How far back the causes of a literal are followed in order to leave it out of a learnt clause. */
const MAX_CAUSE_DEPTH = 20;

/**
 * Decides whether clauses can be satisfied, by unit propagation and conflict-driven clause learning. It is made for
 * many related questions: what it learns from one serves the next, and shared assumptions are propagated once.
 */
export class SatSolver {
  /** By literal: 1 if true, -1 if false, and 0 if open. */
  private readonly values: number[] = [1, -1];
  /** By literal: each clause that watches it, followed by another of its literals, which if true saves a look at it. */
  private readonly watching: number[][] = [[], []];
  /** The clause at 0 is empty, and is the cause of what has none. */
  private readonly store: number[] = [0];
  /** By variable. */
  private readonly levels: number[] = [0];
  private readonly causes: Clause[] = [NO_CLAUSE];
  private readonly activities: number[] = [0];
  /** The last conflict that the variable had a part in; negative, if it was found not to follow from that one. */
  private readonly lastSeen: number[] = [0];
  private readonly choices: number[] = [];
  /** The true literals in the order in which they became so, and where each decision starts among them. */
  private readonly trail: Literal[] = [];
  private readonly decisionStarts: number[] = [];
  private propagated = 0;
  private assumed: readonly Literal[] = [];
  /** A clause is the more useful, the fewer decision levels it spans. */
  private learnt: { clause: Clause; levelCount: number }[] = [];
  private conflicts = 0;
  private learntLimit = FIRST_LEARNT_LIMIT;
  private bump = 1;
  private steps = 0;
  /** While a proof is kept: the step of each learnt clause, and the steps behind what holds without any decision. */
  private readonly stepOf = new Map<Clause, number>();
  private readonly factSteps: number[] = [];

  constructor(
    private readonly budget: Budget,
    /** If given, it receives each clause that is learnt, and each set of assumptions that fails as a clause. */
    private readonly proof?: ProofStep[],
  ) {}

  /** The solver decides among the variables that are a `choice`, false first. The others must follow from these. */
  newVariable(role: 'choice' | 'consequence' = 'choice'): Literal {
    if (role === 'choice') this.choices.push(this.levels.length);
    this.values.push(0, 0);
    this.watching.push([], []);
    this.causes.push(NO_CLAUSE);
    this.activities.push(0);
    this.lastSeen.push(0);
    return 2 * (this.levels.push(0) - 1);
  }

  /** All clauses come before the first question, and must be satisfiable together. */
  add(...literals: Literal[]): void {
    const clause: Literal[] = [];
    for (let index = 0; index < literals.length; index++) {
      const literal = literals[index];
      if (this.values[literal] > 0) return;
      if (this.values[literal] === 0 && !clause.includes(literal)) clause.push(literal);
    }
    if (clause.length === 1) this.assign(clause[0]);
    else this.keep(clause);
  }

  /** In the solution that was found last. */
  holds(literal: Literal): boolean {
    return this.values[literal] > 0;
  }

  /** Whether there is a solution in which the assumptions hold. */
  solve(assumptions: readonly Literal[]): boolean {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumed[shared]) shared++;
    this.backtrack(shared);
    this.assumed = assumptions;

    for (let conflicts = 0; ;) {
      // The budget may end the search, and here that leaves all in order for the next.
      this.budget.spend(1 + this.steps);
      this.steps = 0;
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) {
        this.learnFrom(conflict);
        this.budget.require('maxCandidates', ++conflicts);
        if (conflicts % CONFLICTS_PER_RESTART === 0) this.restart();
        continue;
      }
      const decision = assumptions.at(this.decisionStarts.length) ?? this.mostActiveOpenLiteral();
      if (decision === undefined) return true;
      if (this.values[decision] < 0) {
        this.record(assumptions.map(not), this.trail);
        return false;
      }
      this.decisionStarts.push(this.trail.length);
      if (this.values[decision] === 0) this.assign(decision);
    }
  }

  private assign(literal: Literal, cause = NO_CLAUSE): void {
    this.values[literal] = 1;
    this.values[not(literal)] = -1;
    this.levels[literal >> 1] = this.decisionStarts.length;
    this.causes[literal >> 1] = cause;
    this.trail.push(literal);
    if (this.proof && this.decisionStarts.length === 0) this.factSteps.push(...this.stepsBehind([cause]));
  }

  /** Adds a step that rests on the causes of some true literals, and returns its number. */
  private record(literals: readonly Literal[], basis: readonly Literal[], conflict = NO_CLAUSE): number | undefined {
    if (!this.proof) return undefined;
    const causes = basis.filter((literal) => this.levels[literal >> 1] > 0).map((literal) => this.causes[literal >> 1]);
    return this.proof.push({ literals, uses: [...this.factSteps, ...this.stepsBehind([...causes, conflict])] }) - 1;
  }

  private stepsBehind(clauses: readonly Clause[]): number[] {
    return clauses.map((clause) => this.stepOf.get(clause)).filter((step) => step !== undefined);
  }

  private keep(literals: readonly Literal[]): Clause {
    const clause = this.store.length;
    this.store.push(literals.length, ...literals);
    this.watching[literals[0]].push(clause, literals[1]);
    this.watching[literals[1]].push(clause, literals[0]);
    return clause;
  }

  private keepLearnt(literals: readonly Literal[], levelCount: number, step: number | undefined): Clause {
    const clause = this.keep(literals);
    this.learnt.push({ clause, levelCount });
    if (step !== undefined) this.stepOf.set(clause, step);
    return clause;
  }

  private literalsOf(clause: Clause): Literal[] {
    return this.store.slice(clause + 1, clause + 1 + this.store[clause]);
  }

  /** Makes the last open literal of each clause true. Returns a clause that has become false, if any. */
  private propagate(): Clause {
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.propagated < this.trail.length) {
      conflict = this.visitWatchers(not(this.trail[this.propagated++]));
    }
    return conflict;
  }

  /** Each clause that watches a false literal watches another, or has only one left. */
  private visitWatchers(falsified: Literal): Clause {
    const { values, watching, store } = this;
    const watchers = watching[falsified];
    this.steps += watchers.length;
    for (let index = watchers.length - 2; index >= 0; index -= 2) {
      if (values[watchers[index + 1]] > 0) continue;
      const clause = watchers[index];
      const other = store[clause + 1] ^ store[clause + 2] ^ falsified;
      watchers[index + 1] = other;
      if (values[other] > 0) continue;

      const last = clause + store[clause];
      let spare = clause + 3;
      while (spare <= last && values[store[spare]] < 0) spare++;
      if (spare > last) {
        if (values[other] < 0) return clause;
        this.assign(other, clause);
        continue;
      }
      watching[store[spare]].push(clause, other);
      store[clause + 1] = other;
      store[clause + 2] = store[spare];
      store[spare] = falsified;
      watchers[index + 1] = watchers[watchers.length - 1];
      watchers[index] = watchers[watchers.length - 2];
      watchers.pop();
      watchers.pop();
    }
    return NO_CLAUSE;
  }

  /** Resolves the conflict with its causes until one literal of the last level is left, and jumps back to assert it. */
  private learnFrom(conflict: Clause): void {
    const { levels, causes, trail, store, lastSeen } = this;
    const now = ++this.conflicts;
    const earlier: Literal[] = [];
    let position = trail.length;
    for (let clause = conflict, unresolved = 0; ; clause = causes[trail[position] >> 1]) {
      for (let at = clause + 1; at <= clause + store[clause]; at++) {
        const variable = store[at] >> 1;
        if (levels[variable] === 0 || lastSeen[variable] === now) continue;
        lastSeen[variable] = now;
        this.activities[variable] += this.bump;
        if (levels[variable] === this.decisionStarts.length) unresolved++;
        else earlier.push(store[at]);
      }
      do position--;
      while (lastSeen[trail[position] >> 1] !== now);
      if (--unresolved === 0) break;
    }

    const rest = earlier
      .filter((literal) => !this.followsFromSeen(literal >> 1, MAX_CAUSE_DEPTH))
      .sort((one, other) => levels[other >> 1] - levels[one >> 1]);
    const asserted = not(trail[position]);
    const levelCount = new Set(rest.map((literal) => levels[literal >> 1])).size;
    const basis = this.proof ? trail.filter((literal) => lastSeen[literal >> 1] === now) : [];
    const step = this.record([asserted, ...rest], basis, conflict);
    this.backtrack(rest.length > 0 ? levels[rest[0] >> 1] : 0);
    const clause = rest.length > 0 ? this.keepLearnt([asserted, ...rest], levelCount, step) : NO_CLAUSE;
    if (clause === NO_CLAUSE && step !== undefined) this.factSteps.push(step);
    this.assign(asserted, clause);
    this.raiseBump();
  }

  /** Whether the variables of the present conflict give this one its value. If so, it counts among them. */
  private followsFromSeen(variable: number, depth: number): boolean {
    const { store, levels, lastSeen, conflicts: now } = this;
    const clause = this.causes[variable];
    if (clause === NO_CLAUSE || depth === 0) return false;
    for (let at = clause + 1; at <= clause + store[clause]; at++) {
      const other = store[at] >> 1;
      if (other === variable || levels[other] === 0 || lastSeen[other] === now) continue;
      if (lastSeen[other] === -now || !this.followsFromSeen(other, depth - 1)) {
        lastSeen[other] = -now;
        return false;
      }
    }
    lastSeen[variable] = now;
    return true;
  }

  private raiseBump(): void {
    this.bump *= ACTIVITY_GROWTH;
    if (this.bump < MAX_ACTIVITY) return;
    this.activities.forEach((activity, variable) => (this.activities[variable] = activity / this.bump));
    this.bump = 1;
  }

  private backtrack(level: number): void {
    if (level >= this.decisionStarts.length) return;
    const { trail, values } = this;
    this.propagated = this.decisionStarts[level];
    for (let position = this.propagated; position < trail.length; position++) {
      values[trail[position]] = values[not(trail[position])] = 0;
    }
    trail.length = this.propagated;
    this.decisionStarts.length = level;
  }

  private restart(): void {
    if (this.learnt.length < this.learntLimit) return this.backtrack(this.assumed.length);
    this.backtrack(0);
    const firstLearnt = this.learnt[0].clause;
    const kept = this.learnt
      .sort((one, other) => one.levelCount - other.levelCount || other.clause - one.clause)
      .slice(0, this.learnt.length >> 1)
      .map(({ clause, levelCount }) => ({
        literals: this.literalsOf(clause),
        levelCount,
        step: this.stepOf.get(clause),
      }));
    this.store.length = firstLearnt;
    this.watching.forEach((watchers, literal) => {
      this.watching[literal] = watchers.filter((_, index) => watchers[index & ~1] < firstLearnt);
    });
    this.learnt = [];
    this.stepOf.clear();
    for (const { literals, levelCount, step } of kept) this.keepLearnt(literals, levelCount, step);
    this.learntLimit *= LEARNT_LIMIT_GROWTH;
  }

  private mostActiveOpenLiteral(): Literal | undefined {
    const { values, activities, choices } = this;
    let best = 0;
    for (let index = 0, most = -1; index < choices.length; index++) {
      const variable = choices[index];
      if (activities[variable] <= most || values[2 * variable] !== 0) continue;
      best = variable;
      most = activities[variable];
    }
    this.steps += choices.length;
    return best === 0 ? undefined : not(2 * best);
  }
}
